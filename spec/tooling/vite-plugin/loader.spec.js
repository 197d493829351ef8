import { createContext, runInContext } from 'node:vm';
import { parse } from 'acorn';
import { rootAttribute, writeLoader } from '../../../dist/tooling/vite-plugin/classic/loader.js';

const FILES = { bundle: 'bundle.js', uuiScript: 'uui.js', uuiStyles: 'uui.css' };
const PLAIN = writeLoader({ folder: 'Shop', isEager: false, editorViews: [], ...FILES });
const FULL = writeLoader({
  folder: 'Shop',
  isEager: true,
  editorViews: ['Shop/a.html'],
  workspaces: [{ entityType: 'order', markup: 'Shop.Order' }],
  sidebar: { sections: ['settings'], nodeTypes: ['content'] },
  ...FILES,
});

// Every release has given the folder "Shop" this name.
const DIRECTIVE = 'ulbShopd00aae';

/** A page with just what a loader uses. `markers` are what other loaders have left on the module. */
function createPage(markers = {}) {
  const app = { ...jasmine.createSpyObj(['directive', 'config', 'run', 'value']), ...markers };
  const added = [];
  const window = createContext({
    angular: { module: () => app },
    Umbraco: { Sys: { ServerVariables: { umbracoSettings: { appPluginsPath: '/App_Plugins' } } } },
    customElements: { get: () => undefined },
    document: { createElement: () => ({}), head: { appendChild: (element) => added.push(element) } },
    console: { error() {} },
  });
  function openView(root = { isConnected: true, setAttribute() {} }) {
    const [, [, createLink]] = app.directive.calls.mostRecent().args;
    createLink('injector')('scope', [root], { [DIRECTIVE]: 'Shop.Orders' });
    return root;
  }
  return { app, added, window, openView, run: (loader) => runInContext(loader, window) };
}

const settle = () => new Promise((resolve) => setImmediate(resolve));
const uuiFromAnother = () => ({ ulbLoads: { uui: Promise.resolve(), uuiStyles: Promise.resolve() } });

describe('The loader for Umbraco 8-13', () => {
  it('is ES5', () => {
    expect(() => parse(PLAIN, { ecmaVersion: 5 })).not.toThrow();
    expect(() => parse(FULL, { ecmaVersion: 5 })).not.toThrow();
  });

  // JSMin does not parse. It tells a regular expression from a division or a comment by the character before it.
  it('has regular expressions only where JSMin knows them', () => {
    const tokens = [];
    parse(FULL, { ecmaVersion: 5, onToken: tokens });
    const before = tokens.filter((_, index) => tokens[index + 1]?.type.label === 'regexp');
    expect(new Set(before.map(({ type }) => type.label))).toEqual(new Set(['=']));
  });

  it('defines no global', () => {
    const { window, run } = createPage();
    const before = Object.keys(window);
    run(FULL);
    expect(Object.keys(window)).toEqual(before);
  });

  it('registers nothing but its directive for a plugin without property editors and global contexts', () => {
    const { app, run } = createPage();
    run(PLAIN);
    expect(app.directive).toHaveBeenCalledOnceWith(DIRECTIVE, jasmine.anything());
    expect(rootAttribute('Shop').replace('-', '')).toBe(DIRECTIVE.toLowerCase());
    expect(app.config).not.toHaveBeenCalled();
    expect(app.run).not.toHaveBeenCalled();
  });

  it('leaves the markers that the loaders of other releases look for', () => {
    const { app, run, openView } = createPage();
    run(PLAIN);
    openView();
    expect(app[DIRECTIVE]).toBeTrue();
    expect(Object.keys(app.ulbLoads)).toEqual(['uui', 'uuiStyles']);
  });

  it('does nothing after another loader of the same plugin', () => {
    const { app, run } = createPage({ [DIRECTIVE]: true });
    run(FULL);
    for (const register of [app.directive, app.config, app.run]) expect(register).not.toHaveBeenCalled();
  });

  it("shares another plugin's UUI, and fetches the bundle once for all its views", async () => {
    const { added, run, openView } = createPage(uuiFromAnother());
    run(PLAIN);
    const roots = [openView(), openView()];
    openView({ isConnected: false });
    await settle();
    expect(added.map(({ src }) => src)).toEqual(['/App_Plugins/Shop/bundle.js']);

    const mount = jasmine.createSpy();
    Object.assign(added[0], { mount }).onload();
    await settle();
    expect(mount.calls.allArgs()).toEqual(roots.map((root) => ['Shop.Orders', root, 'scope', 'injector']));
  });

  it('says which file did not load, and tries again for the next view', async () => {
    const { added, run, openView } = createPage(uuiFromAnother());
    run(PLAIN);
    const root = openView();
    await settle();
    added[0].onerror();
    await settle();
    expect(root.textContent).toContain('Shop could not be shown: /App_Plugins/Shop/bundle.js did not load.');

    openView();
    await settle();
    expect(added.length).toBe(2);
  });
});
