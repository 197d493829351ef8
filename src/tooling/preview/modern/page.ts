import type { BackofficeOptions } from '../backoffice.js';
import { escapeHtml } from '../../../dom/escape-html.js';
import { type BackofficePaths, startBackoffice } from '../../../page/preview/modern.js';
import { scriptLiteral } from '../markup.js';
import { fileResponse } from '../static-files.js';
import type { ClientFiles } from './client-files.js';
import { readPackages } from './packages.js';

/** The page around `<umb-app>`, which every client-side route is answered with. */
export async function renderPage(client: ClientFiles, options: BackofficeOptions): Promise<Response> {
  const { sitePath, backofficePath, pageMarkup } = options;
  const importMap = { imports: { ...client.imports }, scopes: {} };
  for (const { importmap } of await readPackages(options)) {
    for (const [specifier, url] of Object.entries(importmap?.imports ?? {})) {
      importMap.imports[specifier] = String(url).replace(/^~?\/(?!\/)/, () => `${sitePath}/`);
    }
    Object.assign(importMap.scopes, importmap?.scopes);
  }
  const paths: BackofficePaths = { sitePath, backofficePath };
  const page = `<!doctype html>
<html lang="en-us">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <base href="${escapeHtml(backofficePath)}/">
    <title>Umbraco</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="${client.stylesheet}">
    <style>
      :root {
        --umb-footer-layout-height: 54px;
        --umb-header-layout-height: 70px;
        --umb-section-sidebar-width: 300px;
        --umb-card-medium-min-width: 160px;
        --umb-card-large-min-width: 250px;
      }
      body { margin: 0; overflow: hidden; }
    </style>
    <script type="importmap">${scriptLiteral(importMap)}</script>
    <script type="module">
      import '@umbraco-cms/backoffice/app';
      import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';

      (${startBackoffice})(umbExtensionsRegistry, ${scriptLiteral(paths)});
    </script>
  </head>
  <body class="uui-font uui-text">${pageMarkup}</body>
</html>`;
  return fileResponse(page, '.html');
}
