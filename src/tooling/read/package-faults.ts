import { isRecord } from './json.js';

/** The server puts the manifests in a list of its own, and reads and writes 64 levels. */
const MAX_DEPTH = 60;
const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * What in an umbraco-package.json makes the server of Umbraco 14+ throw, with its fix. One such file takes down the
 * whole backoffice (PackageManifestReader.cs).
 */
export function findPackageFault(manifest: unknown): string | undefined {
  if (!isRecord(manifest)) return 'the content must be an object with "name" and "extensions"';
  if (!('name' in manifest)) return '"name" is missing. Add it, in lower case';
  if (!Array.isArray(manifest['extensions'])) return '"extensions" is missing. Give a list, between [ and ]';
  for (const key of ['name', 'id', 'version']) {
    if (typeof (manifest[key] ?? '') !== 'string') return `"${key}" must be text. Write it between quotes`;
  }
  for (const key of ['allowPublicAccess', 'allowTelemetry', 'allowCacheBusting']) {
    if (key in manifest && typeof manifest[key] !== 'boolean')
      return `"${key}" must be true or false, without quotes`;
  }
  return findImportMapFault(manifest['importmap']) ?? findContentFault(manifest, MAX_DEPTH);
}

function findImportMapFault(map: unknown): string | undefined {
  if (map === undefined || map === null) return undefined;
  const isMapping = (value: unknown): boolean =>
    isRecord(value) && Object.values(value).every((url) => typeof (url ?? '') === 'string');
  if (!isRecord(map) || !isMapping(map['imports']))
    return '"importmap" needs "imports", in lower case, as in { "imports": { "shop": "/App_Plugins/Shop/shop.js" } }';
  const scopes = map['scopes'] ?? {};
  if (!isRecord(scopes) || !Object.values(scopes).every(isMapping))
    return '"importmap.scopes" must have an object of names and addresses for each scope';
  return undefined;
}

function findContentFault(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string' && LONE_SURROGATE.test(value))
    return `the text ${JSON.stringify(value.slice(0, 40))} has half of a character. Remove it, or add the other half`;
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === 0) return `it is nested more than ${MAX_DEPTH} levels deep. Flatten it`;
  for (const part of Object.entries(value).flat()) {
    const fault = findContentFault(part, depth - 1);
    if (fault) return fault;
  }
  return undefined;
}
