import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { writeBlockLoader, writeLoader } from '../../../dist/tooling/vite-plugin/classic/loader.js';

const [TYPE_KEY, DATA_TYPE_KEY] = ['aaaa', 'bbbb'];
const STORED = Object.freeze({
  contentElementTypeKey: TYPE_KEY.toUpperCase(),
  view: '/site/App_Plugins/Shop/Hero.html',
  stylesheet: '/site/old.css',
});
const AS_STORED = [STORED.view, STORED.stylesheet];

/** Runs a loader for each list of views, and gives the view and the stylesheet that a hero block then has. */
function viewOf(
  plugins,
  { editor = 'Umbraco.BlockList', model = { dataTypeKey: DATA_TYPE_KEY }, block } = {},
) {
  let service = {
    createModelObject: () => ({
      getBlockConfiguration: () => STORED,
      getBlockObject: () => ({ config: { ...STORED }, content: { contentTypeAlias: 'hero' }, ...block }),
    }),
  };
  const helper = { convertVirtualToAbsolutePath: (path) => `/site${path.slice(1)}` };
  const provide = { decorator: (_, parts) => (service = parts.at(-1)(service, helper)) };
  const app = { config: (parts) => parts.at(-1)({ has: () => true }, provide) };
  for (const views of plugins) runInNewContext(writeBlockLoader(views), { angular: { module: () => app } });
  const { config } = service
    .createModelObject({}, editor, [STORED], {}, { vm: { model } })
    .getBlockObject({});
  return [config.view, config.stylesheet];
}

describe("The loader's part for block views", () => {
  const lit = { weight: 0, view: '~/lit.html' };
  const AS_LIT = ['/site/lit.html', ''];

  it('is ES5, and only in the loader of a plugin that has such views', () => {
    const options = {
      folder: 'Shop',
      isEager: false,
      editorViews: [],
      bundle: '',
      uuiScript: '',
      uuiStyles: '',
    };
    const loader = writeLoader({ ...options, blockViews: [lit] });
    expect(() => parse(loader, { ecmaVersion: 5 })).not.toThrow();
    expect(loader).toContain('blockEditorService');
    expect(writeLoader({ ...options, blockViews: [] })).not.toMatch(/block/i);
  });

  it("replaces a data type's view and stylesheet where every filter allows it", () => {
    const filters = {
      aliases: ['other', 'hero'],
      editors: ['block-list'],
      contentTypeKeys: [TYPE_KEY],
      dataTypeKeys: [DATA_TYPE_KEY],
    };
    expect(viewOf([[{ ...lit, ...filters }]])).toEqual(AS_LIT);
    for (const name of Object.keys(filters)) {
      expect(viewOf([[{ ...lit, ...filters, [name]: ['other'] }]]))
        .withContext(name)
        .toEqual(AS_STORED);
    }
  });

  it("leaves an unsupported block, a package's own editor and a data type that it cannot tell", () => {
    expect(viewOf([[lit]], { block: { content: null } })).toEqual(AS_STORED);
    expect(viewOf([[lit]], { editor: 'Shop.Blocks' })).toEqual(AS_STORED);
    expect(viewOf([[{ ...lit, dataTypeKeys: [DATA_TYPE_KEY] }]], { model: {} })).toEqual(AS_STORED);
  });

  it('takes the heaviest view, whichever plugin loads first', () => {
    const light = { weight: -1, view: '~/light.html', stylesheet: '~/light.css' };
    expect(viewOf([[light], [lit]])).toEqual(AS_LIT);
    expect(viewOf([[lit], [light]])).toEqual(AS_LIT);
  });

  it('gives an AngularJS view its stylesheet, unless the data type names that view already', () => {
    const old = { weight: 1, view: '~/hashed.html', original: '~/other.html', stylesheet: '~/new.css' };
    const named = { ...old, original: '~/App_Plugins/Shop/hero.html' };
    expect(viewOf([[old]])).toEqual(['/site/hashed.html', '/site/new.css']);
    expect(viewOf([[named]])).toEqual(AS_STORED);
    expect(viewOf([[lit], [named]])).toEqual(AS_STORED);
  });

  it('decorates nothing before 8.7, which has no blocks', () => {
    const provide = jasmine.createSpyObj(['decorator']);
    const app = { config: (parts) => parts.at(-1)({ has: () => false }, provide) };
    runInNewContext(writeBlockLoader([lit]), { angular: { module: () => app } });
    expect(provide.decorator).not.toHaveBeenCalled();
  });
});
