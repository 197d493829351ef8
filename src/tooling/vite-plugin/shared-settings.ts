import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { mergeConfig, type UserConfig } from 'vite';

/** Imports of UUI mean the host's. A bundled copy would lose to it anyway, as a tag is defined only once. */
export const UUI_IMPORT = /^@umbraco-ui\/uui(-(?!css)[\w-]+)?(\/lib.*)?$/;

/** The Vite settings that the builds for both generations of Umbraco need. */
export function applySharedSettings(config: UserConfig): void {
  const require = createRequire(resolve(config.root ?? '', 'package.json'));
  const isInstalled = (name: string): boolean => {
    try {
      return !!require.resolve(name);
    } catch {
      return false;
    }
  };
  const settings: UserConfig = {
    base: './',
    // A linked copy of this package would otherwise bring a second Lit.
    resolve: { dedupe: ['lit', '@lit/context'].filter(isInstalled) },
    build: {
      lib: false,
      emptyOutDir: false,
      copyPublicDir: false,
      modulePreload: false,
      cssCodeSplit: true,
      reportCompressedSize: false,
    },
  };
  Object.assign(config, mergeConfig(config, settings));
}
