import { isRecord } from '../read/json.js';

/** An address that means the same from the backoffice's page as from the manifest. */
const ADDRESS = /^(~?\/|[a-z]+:|\.\.\/App_Plugins\/)/i;

/** What in a well-formed `importmap` cannot work, with its fix. The build copies the map as it is. */
export function findUnbuiltImport(map: unknown, folder: string): string | undefined {
  if (!isRecord(map)) return undefined;
  const mappings = [map['imports'], ...Object.values(map['scopes'] ?? {})] as Record<string, string | null>[];
  for (const [name, url] of mappings.flatMap((mapping) => Object.entries(mapping))) {
    if (url !== null && (!ADDRESS.test(url) || /\.tsx?$/i.test(url)))
      return `"${name}" in "importmap" leads to "${url}", and source paths there are not built. Put a script in the "public" folder, and give its address: "/App_Plugins/${folder}/<file>.js"`;
  }
  return undefined;
}
