export { umbracoPlugin, type UmbracoPluginOptions } from './tooling/build/umbraco-plugin.js';
