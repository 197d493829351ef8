import { HttpTabService } from '../../src/dashboard.js';

const getTabs = (body, status = 200) =>
  new HttpTabService({ url: `/answer?${new URLSearchParams({ body, status })}` }).GetTabs();

describe('HttpTabService', () => {
  const tabs = '[{"alias":"a","view":"a-tab"}]';

  for (const [form, body] of Object.entries({
    'the wire format': `{"results":${tabs}}`,
    'the JSON prefix': `)]}',\n{"results":${tabs}}`,
    'a BOM': `\ufeff{"results":${tabs}}`,
    'a BOM after the prefix': `)]}',\n\ufeff${tabs}`,
    PascalCase: '{"Results":[{"Alias":"a","View":"a-tab"}]}',
    'a bare array': tabs,
  })) {
    it(`reads ${form}`, async () => {
      expect(await getTabs(body)).toEqual({ results: [{ alias: 'a', view: 'a-tab' }] });
    });
  }

  for (const [fault, body, status, message] of [
    ['a login page', '<!doctype html><title>Log in</title>', 200, /login page.*log in again/],
    ['another page', '<!doctype html><title>Home</title>', 200, /HTML page instead of JSON/],
    ['a 401', '', 401, /session has probably expired/],
    ['a 500', '{"ExceptionMessage":"The database is away."}', 500, /status 500. The database is away/],
    ['broken JSON', '{"results":[', 200, /invalid JSON/],
    ['another shape', '{"tabs":[]}', 200, /no list of tabs/],
    ['no body', '', 200, /no list of tabs/],
  ]) {
    it(`explains ${fault}`, () => expectAsync(getTabs(body, status)).toBeRejectedWithError(message));
  }

  it('explains a server that is down', () =>
    expectAsync(new HttpTabService({ url: '/hang-up' }).GetTabs()).toBeRejectedWithError(
      /did not reach the server/,
    ));

  it("sends Umbraco's XSRF header", async () => {
    document.cookie = 'UMB-XSRF-TOKEN=a%2Bb';
    const { results } = await new HttpTabService({ url: '/echo' }).GetTabs();
    expect(results).toContain({ alias: 'x-umb-xsrf-token', view: 'a+b' });
  });

  it('needs a URL', () => {
    expect(() => new HttpTabService({})).toThrowError(/option "url"/);
  });
});
