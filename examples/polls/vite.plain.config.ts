// The build for when a plugin drops Umbraco 8-13: the same source, and nothing from umbraco-lit-bridge.
import { defineConfig } from 'vite';
import manifest from './umbraco-package.json' with { type: 'json' };

const entry = './src/manifests.ts';
const source = JSON.stringify(manifest).replace(entry, '/App_Plugins/Polls/polls.js');

export default defineConfig({
  build: {
    outDir: 'dist/plain/Polls',
    lib: { entry, formats: ['es'], fileName: () => 'polls.js' },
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
