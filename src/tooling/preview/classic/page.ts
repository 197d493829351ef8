import { escapeHtml } from '../../../dom/escape-html.js';
import { setServerVariables, startApplication } from '../../../page/preview/classic.js';
import { browserCall } from '../browser-call.js';
import type { ClassicContext } from './context.js';
import { reducedServerVariables } from './server-variables.js';

/** The page that Umbraco 8-13 serve at the backoffice's address. */
export async function renderPage(context: ClassicContext): Promise<string> {
  const { client, site, backofficePath, pageMarkup } = context;
  const styles = [...client.styles, ...(await context.declarations()).css];
  return `<!doctype html>
<html lang="${escapeHtml(site.user.language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base href="${escapeHtml(backofficePath)}/">
<title ng-bind="$root.locationTitle || 'Umbraco'">Umbraco</title>
${styles.map((url) => `<link rel="stylesheet" href="${escapeHtml(url)}">`).join('\n')}
</head>
${client.body}
<script>${renderServerVariables(reducedServerVariables(context))}</script>
${pageMarkup}
<script src="Application"></script>
</body>
</html>`;
}

/** The script that sets `Umbraco.Sys.ServerVariables`. */
export function renderServerVariables(variables: object): string {
  return browserCall(setServerVariables, variables);
}

/** The script that runs the core's scripts and the plugins' in order, and then starts AngularJS. */
export async function renderApplication(context: ClassicContext): Promise<string> {
  const scripts = [...context.client.scripts, ...(await context.declarations()).javascript];
  return browserCall(startApplication, scripts);
}
