import type { Plugin } from 'vite';

// The id holds the module's whole source, so the builds for both generations can load it with no table to share.
const PREFIX = '\0umbraco-lit-bridge:exports:';

/** An export of another module, under a new name. */
export interface Reexport {
  readonly as: string;
  readonly name: string;
  readonly from: string;
}

/** The id of a generated module that has only some exports of others. */
export function exportModule(exports: readonly Reexport[]): string {
  const quote = JSON.stringify;
  const lines = exports.map(
    ({ as, name, from }) => `export { ${quote(name)} as ${quote(as)} } from ${quote(from)};`,
  );
  return PREFIX + Buffer.from(lines.join('\n')).toString('base64url');
}

/** Whether an id is one that `exportModule` gave. */
export const isExportModule = (id: string): boolean => id.startsWith(PREFIX);

/** The source of a module that `exportModule` named. */
export const readExportModule = (id: string): string | undefined =>
  isExportModule(id) ? Buffer.from(id.slice(PREFIX.length), 'base64url').toString() : undefined;

/** Lets a build import such modules. */
export const exportModules = (): Plugin => ({
  name: 'umbraco-lit-bridge:export-modules',
  enforce: 'pre',
  resolveId: (id) => (isExportModule(id) ? id : undefined),
  load: readExportModule,
});

/** The modules whose exports such a module has. Any other module has none. */
export const listReexported = (id: string): string[] =>
  Array.from(
    readExportModule(id)?.matchAll(/ from (".*");/g) ?? [],
    ([, from]) => JSON.parse(from!) as string,
  );
