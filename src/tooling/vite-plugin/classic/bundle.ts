import { build, type InlineConfig, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';
import { InputError, messageOf } from '../../read/input-error.js';
import { exportModules } from '../bundles/export-modules.js';
import { compileDecorators } from '../decorators.js';
import { applySharedSettings, UUI_IMPORT } from '../shared-settings.js';
import { type ClassicEntry, elementsOfKinds, writeEntry } from './entry.js';
import { missingElements } from './missing-elements.js';
import { umbracoImports } from './umbraco-imports.js';

const ENTRY = 'umbraco-lit-bridge:classic';

/** Marks the inner build, in which `umbracoPlugin` must not run again. */
export const isClassicBuild = (config: object): boolean => ENTRY in config;

/** Builds the author's project a second time, with their own configuration, as one classic script. */
export async function bundleForClassic(outer: ResolvedConfig, entry: ClassicEntry): Promise<string> {
  const config: InlineConfig = {
    ...outer.inlineConfig,
    configFile: outer.configFile ?? false,
    logLevel: outer.logLevel === 'silent' ? 'silent' : 'warn',
    plugins: [
      outer.inlineConfig.plugins,
      classicBuild(writeEntry(entry)),
      exportModules(),
      entry.usesUmbracoApi && umbracoImports(outer.root),
      missingElements(outer.logger.warn, elementsOfKinds(entry)),
    ],
  };
  const built = await build(Object.assign(config, { [ENTRY]: true })).catch((error: { errors?: Error[] }) => {
    const reasons = error.errors?.map(({ message }) => message) ?? [messageOf(error)];
    throw new InputError(`The build for Umbraco 8-13 failed.\n${[...new Set(reasons)].join('\n')}`);
  });
  return (built as Rolldown.RolldownOutput).output[0].code;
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
            checks: { pluginTimings: false },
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
    transform: compileDecorators(),
    resolveId: (id) => (id === ENTRY ? `\0${id}` : undefined),
    load: (id) => (id === `\0${ENTRY}` ? entry : undefined),
  };
}
