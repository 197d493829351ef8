export { umbracoPlugin, type UmbracoPluginOptions } from './tooling/vite-plugin/umbraco-plugin.js';
