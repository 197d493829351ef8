import { COMPANION, pluginWithCompanion } from './companion.js';
import { legacyView, outcome } from './legacy-view.js';

describe("Server variables from the plugin's C#", () => {
  const page = () => window.Umbraco.Sys.ServerVariables;

  it('are there when its scripts run, over the declared ones', async () => {
    let seen;
    const app = await pluginWithCompanion({
      variables: {
        teaShop: { size: 20, tags: ['a'] },
        umbracoUrls: { teaApi: '/tea/' },
        umbracoSettings: {},
      },
      plugin: { serverVariables: { teaShop: { size: 5, tags: ['x', 'y'], title: 'Tea' } } },
      register: () => (seen = structuredClone(page())),
    });
    await app.show();
    expect(seen.teaShop).toEqual({ size: 20, tags: ['a'], title: 'Tea' });
    expect(seen.umbracoSettings.appPluginsPath).toMatch(/App_Plugins$/);
    expect(app.get('umbRequestHelper').getApiUrl('teaApi', 'List')).toBe('/tea/List');
  });

  it("come from each of a site's companions, and the user's id from the first", async () => {
    const app = await pluginWithCompanion({
      variables: { twoProjects: { first: 1 } },
      plugin: { findCompanions: () => [COMPANION, '/second/'] },
      routes: { '/second/variables': () => ({ variables: { twoProjects: { second: 2 } }, userId: 99 }) },
    });
    await app.show();
    expect(page().twoProjects).toEqual({ first: 1, second: 2 });
    expect((await outcome(app, app.get('userService').getCurrentUser())).id).toBe(7);
  });

  it('keep the scripts from running when they fail, and are asked for again by the next view', async () => {
    const answers = [Response.json({ ExceptionMessage: 'No licence.' }, { status: 500 }), { variables: {} }];
    const register = jasmine.createSpy();
    const app = await pluginWithCompanion({
      routes: { [`${COMPANION}variables`]: () => answers.shift() },
      register,
    });
    await app.show('<p>Started</p>');
    expect(app.problems).toEqual([jasmine.stringMatching(/did not give the server variables.*No licence/)]);
    expect(register).not.toHaveBeenCalled();
    await app.show('<i>Started</i>');
    expect(app.texts('i')).toEqual(['Started']);
  });

  it('are not asked for without a companion', async () => {
    expect((await legacyView('')).requests).toEqual([]);
  });
});
