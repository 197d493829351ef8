import { posix } from 'node:path';
import { parseSync, type Plugin } from 'vite';
import { InputError } from '../../read/input-error.js';
import { fileModule, isRuntimeFile } from '../generated-code.js';
import { withOwnTags } from './own-tags.js';
import { listServed, UMBRACO_MODULES } from './umbraco-modules.js';
import { BACKOFFICE, findUmbracoPackage } from './umbraco-package.js';

const PART = `\0${BACKOFFICE}/`;

/** Makes imports of Umbraco 17's API work in the build for 8-13. */
export function umbracoImports(root: string): Plugin {
  const { folder, files } = findUmbracoPackage(root);
  const namesByFile = new Map([...files].map(([name, file]) => [file, name]));

  /** A module has more of Umbraco's classes than any plugin uses, and one that is not used must cost nothing. */
  function withoutSideEffects(
    id: string,
    importer: string,
  ): { id: string; moduleSideEffects: false } | undefined {
    const isOptional = importer.startsWith(PART) || id.startsWith(`${folder}/dist-cms/packages/core/`);
    return isOptional ? { id, moduleSideEffects: false } : undefined;
  }

  return {
    name: 'umbraco-lit-bridge:umbraco-imports',
    enforce: 'pre',

    resolveId(id, importer = '') {
      // Umbraco's files reach other modules by relative paths, through index files that hold far more than is wanted.
      const isInner = importer.startsWith(`${folder}/`) && id.startsWith('.');
      const name = isInner
        ? namesByFile.get(posix.join(importer, '..', id))
        : id.startsWith(`${BACKOFFICE}/`) && id.slice(BACKOFFICE.length + 1);
      if (!name) return withoutSideEffects(isInner ? posix.join(importer, '..', id) : id, importer);
      if (name === 'external/uui') return { id: '@umbraco-ui/uui', external: true };
      checkImport({ module: name }, importer);
      return UMBRACO_MODULES[name]!.real === 'all' ? files.get(name) : PART + name;
    },

    load(id) {
      if (!id.startsWith(PART)) return undefined;
      const module = UMBRACO_MODULES[id.slice(PART.length)]!;
      return [
        ...Object.entries(module.real ?? {}).map(
          ([file, names]) =>
            `export { ${String(names)} } from ${fileModule(`${folder}/dist-cms/packages/core/${file}.js`)};`,
        ),
        ...listServed(module).map(({ file, name }) => `export { ${name} } from ${fileModule(file)};`),
      ].join('\n');
    },

    transform: {
      // After TypeScript is compiled, which removes the imports of types. Those are always allowed.
      order: 'post',
      filter: { code: `${BACKOFFICE}/` },
      handler(code, id) {
        if (id.startsWith(PART) || id.startsWith(folder) || isRuntimeFile(id)) return undefined;
        for (const imported of listImports(code)) checkImport(imported, id);
        return { code: withOwnTags(code), map: null };
      },
    },
  };
}

/** One name that a module imports from Umbraco. */
interface UmbracoImport {
  readonly module: string;
  readonly name?: string;
}

/** The first import of a module that 8-13 cannot be given, in words. */
export function findUnsupportedImport(code: string): string | undefined {
  const found = listImports(code).find((imported) => !isSupported(imported));
  return found && describe(found);
}

const describe = ({ module, name }: UmbracoImport): string =>
  `${name ? `${name} from ` : ''}${BACKOFFICE}/${module}`;

/** The names that a plugin may import from a module, unless it may import all. */
function namesOf(module: string): string[] | undefined {
  const { real = {}, served = {}, inner = [] } = UMBRACO_MODULES[module] ?? {};
  if (real === 'all') return undefined;
  return Object.values({ ...real, ...served })
    .flat()
    .filter((name) => !inner.includes(name));
}

function isSupported({ module, name }: UmbracoImport): boolean {
  return Object.hasOwn(UMBRACO_MODULES, module) && (!name || (namesOf(module)?.includes(name) ?? true));
}

function checkImport(imported: UmbracoImport, file: string): void {
  if (isSupported(imported)) return;
  const isOffered = (module: string): boolean => namesOf(module)?.length !== 0;
  const choice = isOffered(imported.module)
    ? `That module has ${namesOf(imported.module)?.join(', ')}`
    : `They have ${Object.keys(UMBRACO_MODULES).filter(isOffered).join(', ')}`;
  throw new InputError(
    `${file} imports ${describe(imported)}, which Umbraco 8-13 cannot be given. ${choice}. For a type, write "import type". For an extension that only 14+ need, set "classic": false.`,
  );
}

function listImports(code: string): UmbracoImport[] {
  const { staticImports, staticExports, dynamicImports } = parseSync('module.js', code).module;
  const named = [
    ...staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map((entry) => ({ ...entry, moduleRequest })),
    ),
    ...staticExports.flatMap(({ entries }) => entries),
  ].map(({ moduleRequest, importName }) => ({
    specifier: moduleRequest?.value,
    name: importName.name ?? '*',
  }));
  const whole = [
    ...staticImports
      .filter(({ entries }) => entries.length === 0)
      .map(({ moduleRequest }) => moduleRequest.value),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => code.slice(start + 1, end - 1)),
  ].map((specifier) => ({ specifier, name: undefined }));
  return [...named, ...whole].flatMap(({ specifier, name }) => {
    const module = specifier?.split(`${BACKOFFICE}/`)[1];
    return module && module !== 'external/uui' ? [{ module, name }] : [];
  });
}
