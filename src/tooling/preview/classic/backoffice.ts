import type { Backoffice, BackofficeOptions } from '../backoffice.js';
import { answerFromRoutes, parseRoutes, type SampleRoute } from '../sample-api.js';
import { fileResponse, pathUnder } from '../static-files.js';
import { contentEndpoints } from './content-api.js';
import type { ClassicContext, Endpoints } from './context.js';
import { readDeclarations, type SiteManifest } from './declarations.js';
import { entityEndpoints } from './entity-api.js';
import { mediaEndpoints } from './media-api.js';
import { renderApplication, renderPage, renderServerVariables } from './page.js';
import { sectionEndpoints } from './section-api.js';
import { API_PATH, fullServerVariables, TREES_PATH } from './server-variables.js';
import { anonymousEndpoints, sessionEndpoints } from './session-api.js';
import { openSiteClient } from './site-client.js';
import { createStandInClient } from './stand-in-client.js';
import { readDictionary } from './texts.js';
import { treeEndpoints } from './tree-api.js';

/** Fixed, because browsers share cookies between ports and several previews may be open. */
const XSRF_TOKEN = 'preview-xsrf-token';

/** Which client of Umbraco 8-13 to serve, and how. */
export interface ClassicBackofficeOptions extends BackofficeOptions {
  readonly major?: number;
  /** A site's `umbraco` folder. Without one, the stand-in runs. */
  readonly client?: string;
  readonly debug: boolean;
}

/** The server side of Umbraco 8-13. */
export async function createClassicBackoffice(options: ClassicBackofficeOptions): Promise<Backoffice> {
  const { site, backofficePath, major, log } = options;
  const client =
    options.client === undefined
      ? createStandInClient(major ?? 13)
      : await openSiteClient(options.client, major, log);

  let declarations: Promise<SiteManifest> | undefined;
  const context: ClassicContext = {
    ...options,
    client,
    declarations: () => (declarations ??= readDeclarations(options, client.major)),
  };

  const routesAt = (path: string, endpoints: Endpoints): SampleRoute[] =>
    Object.entries(endpoints).flatMap(([action, handler]) =>
      parseRoutes({ [`${backofficePath}/${path}/${action}`]: handler }),
    );
  const anonymousRoutes = routesAt(API_PATH, anonymousEndpoints(context));
  const guardedRoutes = [
    ...routesAt(TREES_PATH, treeEndpoints(context)),
    ...[sessionEndpoints, sectionEndpoints, entityEndpoints, contentEndpoints, mediaEndpoints].flatMap(
      (endpoints) => routesAt(API_PATH, endpoints(context)),
    ),
  ];

  function refuse({ headers }: Request): Response | undefined {
    if (site.sessionExpired) return new Response(null, { status: 401 });
    if (headers.get('x-umb-xsrf-token') === XSRF_TOKEN) return undefined;
    const message =
      'The X-UMB-XSRF-TOKEN header must repeat the UMB-XSRF-TOKEN cookie, as it does with $http.';
    return Response.json({ message }, { status: 417 });
  }

  async function handle(request: Request): Promise<Response | undefined> {
    const path = pathUnder(backofficePath, new URL(request.url).pathname.replace(/\/+/g, '/'));
    switch (path?.toLowerCase()) {
      case undefined:
        return undefined;
      case '':
      case 'login': {
        declarations = undefined;
        const page = fileResponse(await renderPage(context), '.html');
        page.headers.set('set-cookie', `UMB-XSRF-TOKEN=${XSRF_TOKEN}; Path=/; SameSite=Strict`);
        return page;
      }
      case 'application':
        return fileResponse(await renderApplication(context), '.js');
      case 'servervariables':
        return fileResponse(renderServerVariables(await fullServerVariables(context)), '.js');
      case 'localizedtext':
        return Response.json(await readDictionary(context));
      default:
        return (
          (await answerFromRoutes(anonymousRoutes, request, { json, refuse: () => undefined })) ??
          (await answerFromRoutes(guardedRoutes, request, { json, refuse })) ??
          client.serve(path ?? '')
        );
    }
  }

  return { startPath: `${backofficePath}/#/content`, isOnIis: client.major === 8, refuse, json, handle };
}

/** Umbraco starts its JSON with a line that stops it from running as a script. `$http` removes the line. */
function json(value: unknown): Response {
  return fileResponse(`)]}',\n${JSON.stringify(value)}`, '.json');
}
