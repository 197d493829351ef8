import { parseSync } from 'vite';
import { InputError } from '../../read/input-error.js';
import { constantOf } from './umbraco-constants.js';
import { UMBRACO_MODULES } from './umbraco-modules.js';
import { BACKOFFICE } from './umbraco-package.js';

/** One import in a module. One for its effects, or a dynamic one, has no name. A namespace's is `*`. */
export interface Import {
  readonly specifier: string;
  readonly name?: string;
  readonly isDynamic?: boolean;
}

/** All that a module's JavaScript imports. */
export function listImports(code: string): Import[] {
  const { staticImports, staticExports, dynamicImports } = parseSync('module.js', code).module;
  const named = [
    ...staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map((entry) => ({ ...entry, moduleRequest })),
    ),
    ...staticExports.flatMap(({ entries }) => entries),
  ].flatMap(({ moduleRequest, importName }) =>
    moduleRequest ? [{ specifier: moduleRequest.value, name: importName.name ?? '*' }] : [],
  );
  return [
    ...named,
    ...staticImports
      .filter(({ entries }) => entries.length === 0)
      .map(({ moduleRequest }) => ({ specifier: moduleRequest.value })),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => ({
      specifier: code.slice(start + 1, end - 1),
      isDynamic: true,
    })),
  ];
}

/** The first import of a module that 8-13 cannot be given, in words. */
export function findUnsupportedImport(code: string, root: string): string | undefined {
  const found = listImports(code).find((imported) => !isSupported(imported, root));
  return found && describe(found);
}

/** Throws for an import of Umbraco's that 8-13 cannot be given, and says what they can. */
export function checkImport(imported: Import, file: string, root: string): void {
  if (isSupported(imported, root)) return;
  const isOffered = (module: string): boolean => namesOf(module)?.length !== 0;
  const module = moduleOf(imported)!;
  const choice = isOffered(module)
    ? `That module has ${namesOf(module)?.join(', ')}`
    : `They have ${Object.keys(UMBRACO_MODULES).filter(isOffered).join(', ')}`;
  throw new InputError(
    `${file} imports ${describe(imported)}, which Umbraco 8-13 cannot be given. ${choice}. For a type, write "import type". For an extension that only 14+ need, set "classic": false.`,
  );
}

const moduleOf = ({ specifier }: Import): string | undefined => specifier.split(`${BACKOFFICE}/`)[1];

const describe = ({ specifier, name }: Import): string => (name ? `${name} from ${specifier}` : specifier);

/** The names that a plugin may import from a module, unless it may import all. */
export function namesOf(module: string): string[] | undefined {
  const { real = {}, served = {}, inner = [] } = UMBRACO_MODULES[module] ?? {};
  if (real === 'all') return undefined;
  return Object.values({ ...real, ...served })
    .flat()
    .filter((name) => !inner.includes(name));
}

/** `root` is the project's, whose copy of Umbraco says which names are plain constants. */
function isSupported(imported: Import, root: string): boolean {
  const module = moduleOf(imported);
  if (!module || module === 'external/uui') return true;
  const { name } = imported;
  const isListed =
    Object.hasOwn(UMBRACO_MODULES, module) && (!name || (namesOf(module)?.includes(name) ?? true));
  return isListed || (!!name && constantOf(root, module, name) !== undefined);
}
