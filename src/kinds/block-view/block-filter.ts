import { toKey } from '../../tooling/read/schema/keys.js';

/** Which blocks a view is for. Each list that is there must have the block. Keys are in lower case. */
export interface BlockFilter {
  /** From `forContentTypeAlias`. */
  readonly aliases?: readonly string[];
  /** From `forBlockEditor`: `block-list`, `block-grid`, `block-rte` or `block-single`. */
  readonly editors?: readonly string[];
  /** From `meta.forContentTypeKey`. */
  readonly contentTypeKeys?: readonly string[];
  /** From `meta.forDataType`. */
  readonly dataTypeKeys?: readonly string[];
}

/** The filters in a `blockEditorCustomView` entry of umbraco-package.json. Each is one text or a list. */
export function filterOf(manifest: Readonly<Record<string, unknown>>): BlockFilter {
  const meta = (manifest['meta'] ?? {}) as Record<string, unknown>;
  const toList = (given: unknown): string[] | undefined => (given ? [given].flat().map(String) : undefined);
  const toKeys = (given: unknown): string[] | undefined => toList(given)?.map((key) => key.toLowerCase());
  return {
    aliases: toList(manifest['forContentTypeAlias']),
    editors: toList(manifest['forBlockEditor']),
    contentTypeKeys: toKeys(meta['forContentTypeKey']),
    dataTypeKeys: toKeys(meta['forDataType']),
  };
}

/** A filter with a name in place of a key would match no block, and nothing would say why. */
export function findFilterFault(manifest: Readonly<Record<string, unknown>>): string | undefined {
  const { contentTypeKeys, dataTypeKeys } = filterOf(manifest);
  const isNoKey = (key: string): boolean => toKey(key) !== key;
  if (dataTypeKeys?.some(isNoKey))
    return '"meta.forDataType" must be a GUID, or a list of them. Copy it from the data type\'s Info tab';
  if (contentTypeKeys?.some(isNoKey))
    return '"meta.forContentTypeKey" must be a GUID, or a list of them. For an alias, write "forContentTypeAlias"';
  return undefined;
}
