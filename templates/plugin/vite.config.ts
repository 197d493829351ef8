import { umbracoPlugin } from 'umbraco-lit-bridge/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [umbracoPlugin()],
  test: { environment: 'happy-dom' },
});
