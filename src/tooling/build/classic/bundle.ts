import { build, type InlineConfig, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';
import { compileDecorators } from '../decorators.js';
import { fileModule, runtimeModule, SHOWN_BY, writePluginTable } from '../plugin-table.js';
import { applySharedSettings, UUI_IMPORT } from '../shared-settings.js';
import { elementSource, type SourceExtension } from '../source-extension.js';

const ENTRY = 'umbraco-lit-bridge:classic';

/** Marks the inner build, in which `umbracoPlugin` must not run again. */
export const isClassicBuild = (config: object): boolean => ENTRY in config;

/** Builds the author's project a second time, with their own configuration, as one classic script. */
export async function bundleForClassic(
  outer: ResolvedConfig,
  folder: string,
  extensions: readonly SourceExtension[],
): Promise<string> {
  const config: InlineConfig = {
    ...outer.inlineConfig,
    configFile: outer.configFile ?? false,
    logLevel: outer.logLevel === 'silent' ? 'silent' : 'warn',
    plugins: [outer.inlineConfig.plugins, classicBuild(writeEntry(folder, extensions))],
  };
  const { output } = (await build(Object.assign(config, { [ENTRY]: true }))) as Rolldown.RolldownOutput;
  return output[0].code;
}

function writeEntry(folder: string, extensions: readonly SourceExtension[]): string {
  const rows = extensions.map((extension) => ({
    extension,
    load: `import(${fileModule(elementSource(extension)!)})`,
  }));
  // A modal is shown by the dialogs service, and needs no root.
  const kinds = [...new Set(extensions.map(({ type }) => type))].filter((type) => type !== 'modal');
  return [
    `import { start } from ${runtimeModule('hosts/classic/start')};`,
    ...kinds.map(
      (type) =>
        `import { mount as ${type} } from ${runtimeModule(`hosts/classic/extensions/${SHOWN_BY[type]}`)};`,
    ),
    `start(${writePluginTable(folder, rows)}, { ${kinds.join()} });`,
  ].join('\n');
}

function classicBuild(entry: string): Plugin {
  return {
    name: ENTRY,
    enforce: 'pre',
    config: {
      order: 'post',
      handler(config) {
        applySharedSettings(config);
        const { build: { rolldownOptions, rollupOptions, ...given } = {} } = config;
        config.build = {
          ...given,
          write: false,
          watch: null,
          sourcemap: given.sourcemap ? 'inline' : false,
          assetsInlineLimit: () => true,
          rolldownOptions: {
            input: ENTRY,
            external: [UUI_IMPORT, 'angular'],
            // Vite's import() helper mentions import.meta, and never uses it in a single file.
            transform: { define: { 'import.meta': '{}' } },
            output: {
              format: 'iife',
              codeSplitting: false,
              globals: (id) => (id === 'angular' ? id : 'window.uui'),
            },
          },
        };
      },
    },
    transform: compileDecorators,
    resolveId: (id) => (id === ENTRY ? `\0${id}` : undefined),
    load: (id) => (id === `\0${ENTRY}` ? entry : undefined),
  };
}
