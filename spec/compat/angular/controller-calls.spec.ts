import { until } from '../../support/dom.js';
import { pluginWithCompanion } from './companion.js';
import { legacyView, outcome } from './legacy-view.js';

// The page of these specs is the backoffice, so its controllers are under /backoffice/.
const LIST = '/backoffice/Shop/List';
const prefixed = (value) =>
  new Response(`)]}',\n${JSON.stringify(value)}`, { headers: { 'content-type': 'application/json' } });
const ending = (call) => new Promise((resolve) => call.then(resolve, ({ status }) => resolve(status)));
const sent = (app) => app.requests.filter(({ url }) => url.includes('/Shop/'));

describe("A plugin's $.ajax, with the companion,", () => {
  /** Runs `call` from the plugin's script. */
  async function fromScript(call, routes?) {
    let result;
    const app = await pluginWithCompanion({ routes, register: () => (result = ending(call(window.$))) });
    await app.show();
    return { app, result: await result };
  }

  it('goes through the host, and reads JSON after the prefix', async () => {
    const { app, result } = await fromScript(($) => $.post('backoffice//Shop/List', { size: 2 }), {
      [LIST]: () => prefixed([1]),
    });
    expect([result, await sent(app)[0].text()]).toEqual([[1], 'size=2']);
  });

  it('leaves the prefix for a filter that cuts it off itself', async () => {
    const { result } = await fromScript(($) => $.ajax({ url: LIST, dataFilter: (text) => text.slice(6) }), {
      [LIST]: () => prefixed('tea'),
    });
    expect(result).toBe('tea');
  });

  it("fails with the server's status", async () => {
    const { result } = await fromScript(($) => $.get(LIST), {
      [LIST]: () => new Response(null, { status: 409 }),
    });
    expect(result).toBe(409);
  });

  it("is left to jQuery for any other address, and so are another script's calls", async () => {
    const { app, result } = await fromScript(($) => $.get('/answer?body=direct&type=text/plain&to=/Shop/'));
    await ending(window.$.get(LIST));
    expect([result, sent(app)]).toEqual(['direct', []]);
  });

  it('goes through the host from the <script src> of a view, also in a later callback', async () => {
    const code = `setTimeout(() => $.get('${LIST}').then((list) => $('#late').text(list)))`;
    const app = await pluginWithCompanion({
      plugin: { libraries: [() => import('../../../src/compat/angular/optional/view-scripts.js')] },
      routes: { [LIST]: () => prefixed('tea') },
    });
    await app.show('<p id="late"></p>');
    // This is how `ng-include` adds a view, where AngularJS has jQuery.
    window.$('#late').after(`<script src="/answer?body=${encodeURIComponent(code)}"></script>`);
    expect(await until(() => app.texts('#late')[0])).toBe('tea');
  });

  it('is refused by name when it is synchronous', async () => {
    const app = await pluginWithCompanion({
      register: () => expect(() => window.$.ajax({ url: LIST, async: false })).toThrow(),
    });
    await app.show();
    expect(app.problems).toEqual([jasmine.stringContaining('$.ajax with "async: false"')]);
  });
});

describe('A link to a controller', () => {
  /** Says whether the bridge takes a click. The browser never follows it, as it is cancelled unseen. */
  function click(link) {
    const event = new MouseEvent('click', { bubbles: true, composed: true, cancelable: true });
    const preventDefault = spyOn(event, 'preventDefault');
    Event.prototype.preventDefault.call(event);
    Object.defineProperty(event, 'defaultPrevented', { value: false });
    link.dispatchEvent(event);
    return preventDefault.calls.any();
  }

  it("is saved under the server's name, as a file that no browser shows", async () => {
    const headers = {
      'content-type': 'text/html',
      'content-disposition': `inline; filename=r_d.html; filename*=UTF-8''r%C3%B8d.html`,
    };
    const app = await pluginWithCompanion({
      routes: { [LIST]: () => new Response('<p>Tea</p>', { headers }) },
    });
    await app.show(`<a href="${LIST}" target="_blank">Export</a>`);
    const save = spyOn(HTMLAnchorElement.prototype, 'click');
    expect(click(await app.find('a'))).toBeTrue();
    const { download, href } = (await until(() => save.calls.first())).object;
    const file = await (await fetch(href)).blob();
    expect([download, file.type, await file.text()]).toEqual([
      'rød.html',
      'application/octet-stream',
      '<p>Tea</p>',
    ]);
  });

  it('is left to the browser on another server', async () => {
    const app = await pluginWithCompanion();
    await app.show(`<a href="https://other.example.test${LIST}">Export</a>`);
    expect(click(await app.find('a'))).toBeFalse();
  });

  it('is left to the browser without the companion', async () => {
    const app = await legacyView(`<a href="${LIST}">Export</a>`);
    expect(click(await app.find('a'))).toBeFalse();
  });
});

describe('umbRequestHelper.postMultiPartRequest', () => {
  it('posts its values and files as a form', async () => {
    const app = await legacyView('', { server: () => ({}) });
    const addFile = (_, form) => form.append('file', new Blob(['tea']), 'tea.txt');
    await outcome(
      app,
      app.get('umbRequestHelper').postMultiPartRequest(LIST, { key: 'order', value: { size: 2 } }, addFile),
    );
    const form = await app.requests[0].formData();
    expect([form.get('order'), form.get('file').name]).toEqual(['{"size":2}', 'tea.txt']);
  });
});
