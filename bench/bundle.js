import { build } from 'vite';

/** A module and what it imports as one minified script. `external` names what to leave out. */
export async function bundle(entry, { external = [], format = 'iife' } = {}) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: [{ find: /^angular$/, replacement: `${import.meta.dirname}/variants/page-angular.cjs` }],
    },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external, preserveEntrySignatures: 'strict', output: { format } },
    },
  });
  return output[0].code;
}
