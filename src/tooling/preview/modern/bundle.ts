import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';

/** The npm package of the backoffice of Umbraco 14+. */
export const PACKAGE_NAME = '@umbraco-cms/backoffice';
/** Where npm puts that package, within a version's folder in the cache. */
export const PACKAGE_FOLDER = `node_modules/${PACKAGE_NAME}`;
/** Raise the number whenever the output changes, so that caches on disk and in browsers are left behind. */
export const BUNDLE_FOLDER = 'bundle-1';
/** The bundle's index: module specifier to file name. */
export const MODULE_INDEX = 'modules.json';
const CLIENT_FILE = 'client.js';

/** esbuild is installed beside the backoffice rather than with this package, so its types are not at hand. */
interface Esbuild {
  build(options: object): Promise<{ metafile: { outputs: Record<string, { exports: string[] }> } }>;
  stop(): Promise<void>;
}

interface PluginHooks {
  onResolve(options: { filter: RegExp }, resolve: (args: { kind: string }) => object | undefined): void;
  onLoad(options: { filter: RegExp }, load: () => object): void;
}

/** One of the package's public modules: the specifier that plugins import, its source, and its file in the bundle. */
interface PublicModule {
  readonly specifier: string;
  readonly source: string;
  readonly name: string;
}

// The code editor is two thirds of 14 and 15, and from 16 on is reached through imports that only Vite knows.
const withoutMonaco = {
  name: 'without-monaco',
  setup(hooks: PluginHooks): void {
    hooks.onLoad({ filter: /external[\\/]monaco-editor[\\/]index\.js$/ }, () => ({
      contents: 'export const monaco = {}, styles = "";',
    }));
  },
};

const withoutLazyImports = {
  name: 'without-lazy-imports',
  setup(hooks: PluginHooks): void {
    hooks.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/**
 * Bundles the backoffice installed in `home` as one file, whose modules still run only when first imported,
 * and a small facade for each public module. Split into chunks instead, it takes some 900 requests to start.
 */
export async function bundleBackoffice(home: string, output: string): Promise<void> {
  const esbuild = createRequire(path.join(home, 'package.json'))('esbuild') as Esbuild;
  const modules = await listPublicModules(path.join(home, PACKAGE_FOLDER));
  const options = {
    absWorkingDir: output,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    tsconfigRaw: '{}',
    // The package claims to have no side effects, yet defines its elements through them.
    ignoreAnnotations: true,
    // 17 imports Tiptap packages that only the starter kit declares.
    nodePaths: [path.join(home, 'node_modules/@tiptap/starter-kit/node_modules')],
    loader: { '.css': 'empty', '.ttf': 'empty' },
    logLevel: 'silent',
  };
  const loaders = modules.map(({ name, source }) => `"${name}": () => require(${JSON.stringify(source)})`);
  try {
    await esbuild.build({
      ...options,
      stdin: { contents: `export default {${loaders.join()}}`, resolveDir: home },
      outfile: CLIENT_FILE,
      minify: true,
      keepNames: true,
      plugins: [withoutMonaco],
    });
    // This pass only finds out which names each module exports.
    const { metafile } = await esbuild.build({
      ...options,
      entryPoints: modules.map(({ name, source }) => ({ in: source, out: name })),
      outdir: '.',
      splitting: true,
      write: false,
      metafile: true,
      plugins: [withoutMonaco, withoutLazyImports],
    });
    for (const { name } of modules) {
      await writeFile(
        path.join(output, `${name}.js`),
        facade(name, metafile.outputs[`${name}.js`]?.exports ?? []),
      );
    }
  } finally {
    await esbuild.stop();
  }
  const index = Object.fromEntries(modules.map(({ specifier, name }) => [specifier, `${name}.js`]));
  await writeFile(path.join(output, MODULE_INDEX), JSON.stringify(index));
}

async function listPublicModules(folder: string): Promise<PublicModule[]> {
  const { exports } = JSON.parse(await readFile(path.join(folder, 'package.json'), 'utf8')) as {
    exports: object;
  };
  return Object.entries(exports)
    .filter(
      ([, file]) => typeof file === 'string' && file.endsWith('.js') && existsSync(path.join(folder, file)),
    )
    .map(([subpath, file]: [string, string]) => ({
      specifier: PACKAGE_NAME + subpath.slice(1),
      source: path.join(folder, file),
      name: `backoffice${subpath.slice(1).replaceAll('/', '.')}`,
    }));
}

function facade(name: string, exports: readonly string[]): string {
  return [
    `import modules from './${CLIENT_FILE}';`,
    `const {${exports.map((exported, index) => `${exported}: $${index}`).join()}} = modules['${name}']();`,
    `export {${exports.map((exported, index) => `$${index} as ${exported}`).join()}};`,
  ].join('\n');
}
