// The build for when a plugin drops Umbraco 8-13: the same source, and nothing from umbraco-lit-bridge.
import { defineConfig } from 'vite';
import manifest from './umbraco-package.json' with { type: 'json' };

const entry: Record<string, string> = {};
const source = JSON.stringify(manifest).replace(/\.\/src\/([\w/.-]+)\.ts/g, (path, name: string) => {
  entry[name] = path;
  return `/App_Plugins/Polls/${name}.js`;
});

export default defineConfig({
  build: {
    outDir: 'dist/plain/Polls',
    lib: { entry, formats: ['es'] },
    rolldownOptions: { external: [/^@umbraco-cms/] },
  },
  plugins: [
    {
      name: 'manifest',
      generateBundle(): void {
        this.emitFile({ type: 'asset', fileName: 'umbraco-package.json', source });
      },
    },
  ],
});
