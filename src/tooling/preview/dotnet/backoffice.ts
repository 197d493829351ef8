import type { Backoffice, BackofficeOptions } from '../backoffice.js';
import { pathUnder } from '../static-files.js';
import { buildSite } from './build-site.js';
import { forward, forwardSocket } from './forward.js';
import { requireSdk } from './sdk.js';
import { SiteMirror } from './site-mirror.js';
import { startSite } from './site-process.js';

const API = '/umbraco/management/api/v1';

/** A real Umbraco 18 on SQLite, with the given C# projects in it. The preview stands in front of it. */
export async function createDotnetBackoffice(
  projects: readonly string[],
  options: BackofficeOptions,
): Promise<Backoffice> {
  const { site, plugins, pageMarkup, log } = options;
  await requireSdk();
  const built = await buildSite(projects, log);
  log('Installing Umbraco on SQLite, with the sample content.');
  const umbraco = await startSite(built, plugins, log);
  const mirror = new SiteMirror(options, umbraco);
  await mirror.push().catch(async (error: unknown) => {
    await umbraco.stop();
    throw error;
  });

  function ask(request: Request): Promise<Response> {
    if (request.url.endsWith(`${API}/security/back-office/token`)) site.sessionExpired = false;
    if (site.sessionExpired) request.headers.delete('authorization');
    return mirror.betweenChanges(() => forward(request, umbraco.origin));
  }

  async function handle(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    const isPage = !!request.headers.get('accept')?.includes('text/html');
    const apiPath = pathUnder(API, pathname);
    if (isPage || apiPath !== undefined) await mirror.push();
    const response = await ask(request);
    const isSave = request.method !== 'GET' && /^(document|media)\/(?!.*validate$)/.test(apiPath ?? '');
    if (isSave) await mirror.pull();
    if (pathUnder('/App_Plugins', pathname) !== undefined) response.headers.set('cache-control', 'no-cache');
    return isPage && pathUnder('/umbraco', pathname) !== undefined
      ? withMarkup(response, pageMarkup)
      : response;
  }

  return {
    startPath: '/umbraco/section/content',
    json: (value) => Response.json(value),
    handle,

    async refuse({ url, headers }: Request): Promise<Response | undefined> {
      const credentials = [...headers].filter(([name]) => name === 'authorization' || name === 'cookie');
      const response = await ask(new Request(new URL(`${API}/user/current`, url), { headers: credentials }));
      if (!response.ok) return response;
      await response.arrayBuffer();
      return undefined;
    },

    server: {
      signInPath: umbraco.pathOf('sign-in'),
      upgrade: (request, socket) => forwardSocket(request, socket, umbraco.origin),
      linkPlugins: umbraco.linkPlugins,
      stop: umbraco.stop,

      async answerFromController(request: Request): Promise<Response | undefined> {
        const response = await handle(request);
        // A controller that refuses the user or the body never runs, and so leaves no mark.
        if (response.headers.has('x-preview-controller') || [400, 401, 403].includes(response.status))
          return response;
        await response.arrayBuffer();
        return undefined;
      },
    },
  };
}

async function withMarkup(response: Response, markup: string): Promise<Response> {
  if (!response.ok || !response.headers.get('content-type')?.includes('text/html')) return response;
  response.headers.delete('content-length');
  const page = (await response.text()).replace('</body>', (end) => markup + end);
  return new Response(page, response);
}
