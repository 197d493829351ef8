import { defineConfig } from 'vite';

// Somebody else's plugin, with its own copy of Lit. It only defines a tag, so one plain script serves every Umbraco.
export default defineConfig({
  build: {
    outDir: 'dist/UrlTrackerInsights',
    lib: {
      entry: 'insights.ts',
      formats: ['iife'],
      name: 'urlTrackerInsights',
      fileName: () => 'insights.min.js',
    },
  },
});
