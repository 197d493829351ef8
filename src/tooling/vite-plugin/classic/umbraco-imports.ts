import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { fileModule, isRuntimeFile } from '../generated-code.js';
import { withOwnTags } from './own-tags.js';
import { checkImport, type Import, listImports } from './supported-imports.js';
import { constantOf } from './umbraco-constants.js';
import { listServed, UMBRACO_MODULES } from './umbraco-modules.js';
import { BACKOFFICE, findUmbracoPackage } from './umbraco-package.js';

const PART = `\0${BACKOFFICE}/`;

/** Makes imports of Umbraco 17's API work in the build for 8-13. */
export function umbracoImports(root: string): Plugin {
  const { folder, files } = findUmbracoPackage(root);
  const core = `${folder}/dist-cms/packages/core/`;
  const namesByFile = new Map([...files].map(([name, file]) => [file, name]));
  const importsByFile = new Map<string, Import[]>();

  /** The id of a module that has only the names that one file takes, so that a plugin bundles no other. */
  function toPart(module: string, specifier: string, importer: string): string {
    const imports = importsByFile.get(importer)?.filter((imported) => imported.specifier === specifier) ?? [];
    const takesAll = imports.length === 0 || imports.some(({ isDynamic }) => isDynamic);
    return `${PART}${module}/${takesAll ? '*' : imports.map(({ name }) => name ?? 'nothing').join()}`;
  }

  return {
    name: 'umbraco-lit-bridge:umbraco-imports',
    enforce: 'pre',

    resolveId(id, importer = '') {
      // Umbraco's files reach other modules by relative paths, through index files that hold far more than is wanted.
      const inner = importer.startsWith(`${folder}/`) && id.startsWith('.') && posix.join(importer, '..', id);
      const name = inner
        ? namesByFile.get(inner)
        : id.startsWith(`${BACKOFFICE}/`) && id.slice(BACKOFFICE.length + 1);
      if (!name) return inner && inner.startsWith(core) ? { id: inner, moduleSideEffects: false } : undefined;
      if (name === 'external/uui') return { id: '@umbraco-ui/uui', external: true };
      // The author's imports have been checked name by name, and any module may give them a constant.
      if (inner || !importsByFile.has(importer))
        checkImport({ specifier: `${BACKOFFICE}/${name}` }, importer, root);
      return UMBRACO_MODULES[name]?.real === 'all' ? files.get(name) : toPart(name, id, importer);
    },

    load(id) {
      if (!id.startsWith(PART)) return undefined;
      const moduleName = posix.dirname(id.slice(PART.length));
      const module = UMBRACO_MODULES[moduleName] ?? {};
      const wanted = posix.basename(id).split(',');
      const real = Object.entries<readonly string[]>(module.real === 'all' ? {} : (module.real ?? {}));
      const exports = [
        ...real.flatMap(([file, names]) =>
          names.map((name) => ({ file: posix.join(core, `${file}.js`), name })),
        ),
        ...listServed(module),
      ].filter(({ name }) => wanted.includes(name) || wanted.includes('*'));
      const constants = [...new Set(wanted)]
        .filter((name) => !exports.some((exported) => exported.name === name))
        .map((name) => ({ name, value: constantOf(root, moduleName, name) }))
        .filter(({ value }) => value !== undefined);
      return [
        ...exports.map(({ file, name }) => `export { ${name} } from ${fileModule(file)};`),
        ...constants.map(({ name, value }) => `export const ${name} = ${JSON.stringify(value)};`),
      ].join('\n');
    },

    transform: {
      // After TypeScript is compiled, which removes the imports of types. Those are always allowed.
      order: 'post',
      handler(code, id) {
        // Umbraco's `external/lit` exports every directive, and the call that makes each looks like an effect.
        if (/\/lit-html\/directives\//.test(id)) return { moduleSideEffects: false };
        if (id.startsWith(PART) || !(id.startsWith(core) || code.includes(`${BACKOFFICE}/`)))
          return undefined;
        const imports = listImports(code);
        importsByFile.set(id, imports);
        if (id.startsWith(folder) || isRuntimeFile(id)) return undefined;
        for (const imported of imports) checkImport(imported, id, root);
        return { code: withOwnTags(code), map: null };
      },
    },
  };
}
