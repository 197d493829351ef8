import { createClassicHttp } from '../../src/hosts/classic/services/http.js';
import { createHttpHost } from '../../src/hosts/modern/services/http.js';
import { createHttp } from '../../src/services/requests/create-http.js';

// `fetch` and `$http` are fakes here, so no request leaves the page.
describe("The backoffice's credentials", () => {
  let fetch;
  beforeEach(() => {
    fetch = spyOn(window, 'fetch').and.callFake(async () => Response.json({}));
  });

  function createClient() {
    const send = jasmine.createSpy('send with credentials').and.callFake(async () => Response.json({}));
    const http = createHttp({
      generation: 'modern',
      siteUrl: () => 'https://site.test/',
      backofficeUrl: () => 'https://site.test/umbraco/',
      send,
    });
    return { http, send };
  }

  it('go to its own server', async () => {
    const { http, send } = createClient();
    await http.get('orders');
    await http.get('https://site.test/api');
    expect(send.calls.allArgs().map(([url]) => url)).toEqual([
      'https://site.test/umbraco/orders',
      'https://site.test/api',
    ]);
    expect(fetch).not.toHaveBeenCalled();
  });

  for (const url of [
    'https://other.test/',
    '//other.test/',
    'https://site.test:8443/',
    'http://site.test/',
  ]) {
    it(`do not go to ${url}`, async () => {
      const { http, send } = createClient();
      await http.get(url);
      await http.api({ classic: url, modern: url }).post('orders', {});
      expect(send).not.toHaveBeenCalled();
      expect(fetch.calls.allArgs().map(([, { credentials }]) => credentials)).toEqual(['omit', 'omit']);
    });
  }

  it('stay with their server on 8-13 when a path starts with two slashes', async () => {
    const $http = jasmine.createSpy('$http').and.resolveTo({ status: 204, headers: () => ({}) });
    await createClassicHttp({ get: () => $http }).get(`${location.origin}//other.test/orders`);
    const [{ url }] = $http.calls.mostRecent().args;
    expect(new URL(url, location.href).origin).toBe(location.origin);
  });

  describe('on 14+, when the token has expired,', () => {
    function signIn({ canRenew }) {
      let token = 'expired';
      const auth = {
        getOpenApiConfiguration: () => ({ token: async () => token }),
        async validateToken() {
          if (canRenew) token = 'renewed';
          return canRenew;
        },
        timeOut: jasmine.createSpy('timeOut'),
      };
      fetch.and.callFake(async (_, { headers }) =>
        Response.json('orders', { status: headers.authorization === 'Bearer renewed' ? 200 : 401 }),
      );
      const root = { consumeContext: (_, callback) => callback(auth) };
      return { auth, http: createHttp(createHttpHost(root)) };
    }

    it('are renewed, and the request is repeated', async () => {
      const { auth, http } = signIn({ canRenew: true });
      expect(await http.get('orders')).toBe('orders');
      expect(auth.timeOut).not.toHaveBeenCalled();
    });

    it('are asked of the user if they cannot be renewed', async () => {
      const { auth, http } = signIn({ canRenew: false });
      await expectAsync(http.get('orders')).toBeRejectedWithError(/log in again/);
      expect([fetch.calls.count(), auth.timeOut.calls.count()]).toEqual([1, 1]);
    });
  });
});
