import type { BackofficeOptions } from '../backoffice.js';
import { done, problem, type Routes } from './routes.js';

const TOKEN = 'preview-access-token';
const COOKIE = `umbAccessToken=${TOKEN}`;
const SESSION_SECONDS = 8 * 60 * 60;

/** The routes that sign a user in, and the check that gives a 401 to a request without the session. */
export interface SignIn {
  readonly routes: Routes;
  refuse(request: Request): Response | undefined;
}

/** Umbraco's OAuth endpoints, which let everybody in without a password. */
export function createSignIn(major: number, { site, backofficePath }: BackofficeOptions): SignIn {
  // From 17 on the token travels in a cookie, and scripts see only a placeholder.
  const usesCookie = major >= 17;
  const visibleToken = usesCookie ? '[redacted]' : TOKEN;
  const redirect = (location: string): Response => new Response(null, { status: 302, headers: { location } });

  return {
    routes: {
      'GET /security/back-office/authorize': ({ query }) => {
        site.sessionExpired = false;
        const result = new URLSearchParams({ code: 'preview', state: query.get('state') ?? '' });
        return redirect(`${backofficePath}/oauth_complete?${result}`);
      },
      'POST /security/back-office/token': () => {
        site.sessionExpired = false;
        return Response.json(
          {
            access_token: visibleToken,
            refresh_token: visibleToken,
            token_type: 'Bearer',
            expires_in: SESSION_SECONDS,
          },
          { headers: usesCookie ? { 'set-cookie': `${COOKIE}; Path=/; HttpOnly; SameSite=Strict` } : {} },
        );
      },
      'POST /security/back-office/revoke': done,
      'GET /security/back-office/signout': () => redirect(`${backofficePath}/logout`),
    },

    refuse({ headers }: Request): Response | undefined {
      if (site.sessionExpired) return problem(401, 'The session has expired.');
      if (headers.get('authorization') !== `Bearer ${visibleToken}`) {
        return problem(401, "The request lacks the bearer token of Umbraco's auth context.");
      }
      if (usesCookie && !headers.get('cookie')?.split(/;\s*/).includes(COOKIE)) {
        return problem(401, "The request lacks the session cookie. Send it with credentials: 'include'.");
      }
      return undefined;
    },
  };
}
