/**
 * Imitates Umbraco 17's `auth.context.ts`. Umbraco 8-13 sign a request with cookies, so the token is empty. They
 * also want an XSRF header, which only `umbHttpClient` adds.
 */
export function createAuthContext(): object {
  const base = new URL('..', document.baseURI).href.replace(/\/$/, '');
  const token = async (): Promise<string> => '';
  return {
    getIsAuthorized: () => true,
    getLatestToken: token,
    getOpenApiConfiguration: () => ({ base, credentials: 'include', token }),
    getServerUrl: () => base,
  };
}
