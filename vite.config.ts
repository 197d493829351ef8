import { defineConfig } from 'vite';

/** Builds the stand-in backoffice. The library itself is compiled by tsc, into the rest of dist/. */
export default defineConfig({
  publicDir: false,
  build: {
    outDir: 'dist/legacy',
    // Plugin authors step through it in their debugger.
    minify: false,
    lib: {
      entry: 'legacy/main.ts',
      formats: ['iife'],
      name: 'standIn',
      fileName: () => 'backoffice.js',
      cssFileName: 'backoffice',
    },
  },
});
