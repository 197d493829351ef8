import type { Backoffice, BackofficeOptions } from '../backoffice.js';
import { pathUnder } from '../static-files.js';
import { refuseBySection } from './access.js';
import { loadClientFiles } from './client-files.js';
import { documentRoutes, mediaRoutes } from './content-api.js';
import { contentTypeRoutes } from './content-type-api.js';
import { renderPage } from './page.js';
import { answer, problem } from './routes.js';
import { createSignIn } from './sign-in.js';
import { anonymousRoutes, siteRoutes } from './site-api.js';

/** The real Umbraco 14+ client, from its npm package, over a stand-in for the Management API. */
export async function createModernBackoffice(major: number, options: BackofficeOptions): Promise<Backoffice> {
  const { sitePath, backofficePath, log } = options;
  const client = await loadClientFiles(major, options);
  const signIn = createSignIn(major, options);
  const anonymous = { ...anonymousRoutes(options), ...signIn.routes };
  const signedIn = {
    ...siteRoutes(major, options),
    ...contentTypeRoutes(major, options),
    ...documentRoutes(major, options),
    ...mediaRoutes(options),
  };

  async function answerApi(request: Request, path: string): Promise<Response> {
    const response =
      (await answer(anonymous, request, path)) ??
      signIn.refuse(request) ??
      refuseBySection(options.site, path) ??
      (await answer(signedIn, request, path));
    if (response) return response;
    const message = `The preview's Management API has no answer to ${request.method} ${path}.`;
    log(message);
    return problem(404, message);
  }

  return {
    startPath: `${backofficePath}/section/content`,
    refuse: signIn.refuse,
    json: (value) => Response.json(value),

    async handle(request: Request): Promise<Response | undefined> {
      const { pathname } = new URL(request.url);
      // The client looks for the API here even when the backoffice has another path.
      const apiPath = pathUnder(`${sitePath}/umbraco/management/api`, pathname);
      if (apiPath !== undefined) return answerApi(request, apiPath.replace(/^v1(\.\d+)?/, ''));
      const file = await client.serve(pathname);
      if (file) return file;
      // A mistyped script or API address must fail as a 404, not as a page where JSON was expected.
      const isNavigation = request.headers.get('accept')?.includes('text/html');
      return isNavigation && pathUnder(backofficePath, pathname) !== undefined
        ? renderPage(client, options)
        : undefined;
    },
  };
}
