/** Umbraco 8-13 sign a request with cookies, so there is no token. `umbHttpClient` also adds their XSRF header. */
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
