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

  return {
    name: 'umbraco-lit-bridge:umbraco-imports',
    enforce: 'pre',

    resolveId(id, importer = '') {
      // Umbraco's files reach other modules by relative paths, through index files that hold far more than is wanted.
      const isInner = importer.startsWith(`${folder}/`) && id.startsWith('.');
      const name = isInner
        ? namesByFile.get(posix.join(importer, '..', id))
        : id.startsWith(`${BACKOFFICE}/`) && id.slice(BACKOFFICE.length + 1);
      if (!name) return undefined;
      if (name === 'external/uui') return { id: '@umbraco-ui/uui', external: true };
      checkImport(name, undefined, importer);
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
        checkNames(code, id);
        return { code: withOwnTags(code), map: null };
      },
    },
  };
}

function checkImport(module: string, name: string | undefined, file: string): void {
  const { real = {}, served = {} } = UMBRACO_MODULES[module] ?? {};
  const names: string[] | undefined =
    real === 'all' ? undefined : Object.values({ ...real, ...served }).flat();
  const hasName = name === undefined || names === undefined || names.includes(name);
  if (Object.hasOwn(UMBRACO_MODULES, module) && hasName) return;
  const subject = `${name ? `${name} from ` : ''}${BACKOFFICE}/${module}`;
  const choice = name
    ? `That module has ${names?.join(', ')}`
    : `They have ${Object.keys(UMBRACO_MODULES).join(', ')}`;
  throw new InputError(
    `${file} imports ${subject}, which Umbraco 8-13 cannot be given. ${choice}. For a type, write "import type". For an extension that only 14+ need, set "classic": false.`,
  );
}

function checkNames(code: string, file: string): void {
  const { staticImports, staticExports } = parseSync('module.js', code).module;
  const imports = [
    ...staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map((entry) => ({ ...entry, moduleRequest })),
    ),
    ...staticExports.flatMap(({ entries }) => entries),
  ];
  for (const { moduleRequest, importName } of imports) {
    const module = moduleRequest?.value.split(`${BACKOFFICE}/`)[1];
    if (module && module !== 'external/uui') checkImport(module, importName.name ?? '*', file);
  }
}
