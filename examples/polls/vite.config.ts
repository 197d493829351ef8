import { umbracoPlugin } from 'umbraco-lit-bridge/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [umbracoPlugin()] });
