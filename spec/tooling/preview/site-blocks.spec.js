import { addSiteBlocks } from '../../../dist/tooling/preview/blocks/add-site-blocks.js';
import { withBlocksForViews } from '../../../dist/tooling/preview/blocks/blocks-for-views.js';
import { keyFor } from '../../../dist/tooling/preview/key-for.js';
import { readTypes } from '../../../dist/tooling/preview/modern/properties.js';
import { drawMedia } from '../../../dist/tooling/preview/sample-image.js';
import { createSampleSite } from '../../../dist/tooling/preview/sample-site.js';
import { NO_SCHEMA } from '../../../dist/tooling/read/schema/site-schema.js';
import { area, block, dataType, elementType, SCHEMA } from '../../support/every-editor.js';

function siteWith(schema, major) {
  const site = createSampleSite();
  addSiteBlocks(site, schema, major);
  return site;
}
const homeOf = (...given) => siteWith(...given).documents[0].values;
const byAlias = (values) => Object.fromEntries(values.map(({ alias, value }) => [alias, value]));
const udiOf = (type, { key }) => `umb://${type}/${key.replaceAll('-', '')}`;

/** The samples of a grid with these entries, as `alias:span[area|area]`. */
function outline(...blocks) {
  const aliases = ['a', 'b', 'c', 'row', 'box'];
  const schema = {
    dataTypes: [dataType('Grid', 'Umbraco.BlockGrid', { blocks })],
    contentTypes: aliases.map((alias) => elementType(alias)),
  };
  const { layout, contentData } = homeOf(schema, 13).blocksGrid;
  const write = (items) =>
    items
      .map(({ contentUdi, columnSpan, areas }) => {
        const { contentTypeKey } = contentData.find(({ udi }) => udi === contentUdi);
        const inside = areas.length > 0 ? `[${areas.map(({ items }) => write(items)).join('|')}]` : '';
        return `${aliases.find((alias) => keyFor(alias) === contentTypeKey)}:${columnSpan}${inside}`;
      })
      .join(' ');
  return write(layout['Umbraco.BlockGrid']);
}
const inAreas = (alias, more) => block(alias, { allowAtRoot: false, ...more });
const row = (...areas) => block('row', { allowInAreas: false, areas });

describe("A site's sample blocks", () => {
  it("have a value from each editor's settings, in the shape of 13", () => {
    const site = siteWith(SCHEMA, 13);
    const [, products, contact] = site.documents;
    const { udi, contentTypeKey, children, photos, links, ...values } =
      site.documents[0].values.blocksGrid.contentData[0];
    expect(values).toEqual({
      title: 'Sample title',
      videoUrl: '/products/',
      summary: jasmine.stringMatching(/^Sample summary\. /),
      body: { markup: jasmine.stringMatching(/^<p>Sample body\. /), blocks: jasmine.any(Object) },
      hide: '0',
      wide: '1',
      size: ['Small'],
      side: 'Left',
      days: ['Monday'],
      tint: { value: 'ff0000', label: 'Red' },
      ink: '#3544b1',
      range: '2,7',
      starts: '2025-06-15 09:30:00',
      seats: '5',
      price: '2.5',
      tags: ['Sample tags'],
      lines: [{ value: 'Sample lines 1' }, { value: 'Sample lines 2' }],
      contact: 'editor@example.test',
      notes: jasmine.stringMatching(/^Sample notes\. /),
      stamp: 'Sample stamp',
      page: udiOf('document', products),
      pages: `${udiOf('document', products)},${udiOf('document', contact)}`,
      author: '',
      readers: '',
      cropped: jasmine.objectContaining({ src: '/media/hills.jpg' }),
      file: '/media/hills.jpg',
      oldPhoto: udiOf('media', site.media[2]),
      map: '',
    });
    expect(photos.map(({ mediaKey }) => mediaKey)).toEqual([site.media[2].key, site.media[3].key]);
    expect(links).toEqual([jasmine.objectContaining({ name: 'Sample links', url: '/products/' })]);
    expect(homeOf(SCHEMA, 12).blocksGrid.contentData[0].body).toMatch(/^<p>/);
  });

  it('are flat on 14, and listed and exposed from 15', () => {
    const expected = jasmine.objectContaining({
      wide: true,
      seats: 5,
      oldPhoto: jasmine.stringMatching(/^umb:/),
    });
    expect(homeOf(SCHEMA, 14).blocksGrid.contentData[0]).toEqual(expected);
    const { contentData, settingsData, expose } = homeOf(SCHEMA, 15).blocksGrid;
    expect(byAlias(contentData[0].values)).toEqual(expected);
    expect(settingsData.map(({ values }) => byAlias(values))).toEqual([{ wide: true }, { wide: true }]);
    expect(expose.map(({ contentKey }) => contentKey)).toEqual(contentData.map(({ key }) => key));
  });

  it('end a circle of element types, and each have a key of their own', () => {
    const depthOf = (list) => (list ? 1 + depthOf(list.contentData[0].children) : 0);
    const home = homeOf(SCHEMA, 13);
    expect(depthOf(home.blocksChildren)).toBe(3);
    const udis = JSON.stringify(home).match(/"udi":"umb:\/\/element\/\w+"/g);
    expect(new Set(udis).size).toBe(udis.length);
  });

  it('spread the kinds that are only for areas, at the widest span that fits', () => {
    const spans = [3, 4, 12].map((columnSpan) => ({ columnSpan }));
    expect(
      outline(
        row(area('x'), area('y')),
        inAreas('a'),
        inAreas('b', { columnSpanOptions: spans }),
        inAreas('c'),
      ),
    ).toBe('row:12[a:6 c:6|b:4]');
  });

  it("heed an area's allowance and limits, and put what fits nowhere at the root", () => {
    const group = keyFor('group');
    const forB = area('x', { specifiedAllowance: [{ elementTypeKey: keyFor('b'), minAllowed: 2 }] });
    const forGroup = area('y', { maxAllowed: 1, specifiedAllowance: [{ groupKey: group }] });
    expect(
      outline(
        row(forB, forGroup),
        inAreas('a', { groupKey: group }),
        block('b'),
        inAreas('c', { groupKey: group }),
      ),
    ).toBe('row:12[b:6 b:6|a:6] b:12 c:12');
  });

  it('find areas within areas, and stop where a block allows only itself', () => {
    const only = (alias) => area(alias, { specifiedAllowance: [{ elementTypeKey: keyFor(alias) }] });
    expect(outline(inAreas('a'), inAreas('box', { areas: [only('a')] }), row(only('box')))).toBe(
      'row:12[box:6[a:6]]',
    );
    expect(outline(block('box', { areas: [area('x')] }))).toBe('box:12[box:6[box:6[box:6[]]]]');
  });

  it('are replaced by a second call, which leaves other values', () => {
    const site = siteWith(SCHEMA, 17);
    site.documents[0].values.own = 1;
    addSiteBlocks(site, { ...SCHEMA, dataTypes: SCHEMA.dataTypes.slice(1) }, 17);
    expect(Object.keys(site.documents[0].values)).toEqual(['own', 'blocksChildren']);
    expect(site.media.length).toBe(5);
  });

  it('have photos in the size that a URL asks for', () => {
    const [, , photo] = siteWith(SCHEMA, 17).media;
    expect(drawMedia(photo, new URLSearchParams('width=300'))).toContain('width="300" height="200"');
    expect(drawMedia(photo, new URLSearchParams('width="><b>'))).toContain('width="1200" height="800"');
  });

  it('are made up for views that have none', () => {
    const filters = [
      { aliases: ['card'] },
      { aliases: ['quote', 'tip'], editors: ['block-grid'] },
      { aliases: ['quote'], dataTypeKeys: [keyFor('other')] },
      { aliases: ['inline'], editors: ['block-rte'] },
    ];
    const added = (schema) => {
      const { dataTypes, contentTypes } = withBlocksForViews(schema, filters);
      const aliasOf = ({ contentTypeKey }) => contentTypes.find(({ key }) => key === contentTypeKey).alias;
      return dataTypes
        .slice(schema.dataTypes.length)
        .map(({ name, blocks }) => `${name}: ${blocks.map(aliasOf)}`);
    };
    expect(added(NO_SCHEMA)).toEqual(['Block List: card', 'Block Grid: quote,tip', 'Block List: quote']);
    expect(added(SCHEMA)).toEqual(['Block Grid: quote,tip', 'Block List: quote']);
  });
});

describe("A site's data types on 14+", () => {
  async function upgraded(major, name) {
    const { dataTypes } = await readTypes(major, { plugins: [], site: siteWith(SCHEMA, major) });
    const [{ editorAlias, editorUiAlias, values }, ...others] = dataTypes.filter(
      ({ id }) => id === keyFor(name),
    );
    expect(others).toEqual([]);
    return { editorAlias, editorUiAlias, ...byAlias(values) };
  }
  const having = jasmine.objectContaining;

  it('are as the upgrade leaves them', async () => {
    expect(await upgraded(17, 'size')).toEqual(
      having({ editorUiAlias: 'Umb.PropertyEditorUi.Dropdown', items: ['Small', 'Large'] }),
    );
    expect((await upgraded(17, 'tint')).items).toEqual([{ value: 'ff0000', label: 'Red' }]);
    expect((await upgraded(17, 'wide')).default).toBe(true);
    expect((await upgraded(17, 'title')).maxChars).toBe(40);
    expect(await upgraded(17, 'map')).toEqual({
      editorAlias: 'Vendor.Map',
      editorUiAlias: 'Vendor.Map',
      Zoom: 3,
    });
  });

  it('have TinyMCE up to 15, and then Tiptap', async () => {
    const editorAlias = 'Umbraco.RichText';
    expect(await upgraded(15, 'body')).toEqual(
      having({
        editorAlias,
        editorUiAlias: 'Umb.PropertyEditorUi.TinyMCE',
        toolbar: ['sourcecode', 'bold', 'cut'],
      }),
    );
    expect(await upgraded(16, 'body')).toEqual(
      having({
        editorAlias,
        editorUiAlias: 'Umb.PropertyEditorUi.Tiptap',
        toolbar: [[['Umb.Tiptap.Toolbar.SourceEditor', 'Umb.Tiptap.Toolbar.Bold']]],
      }),
    );
  });

  it('have labels in UFM and no views, both of which 13 keeps', async () => {
    const { blocks } = await upgraded(17, 'Grid');
    expect(JSON.stringify(blocks)).not.toMatch(/"view"|"stylesheet"|\{\{/);
    expect(blocks[2].label).toContain('title');
    const old = siteWith(SCHEMA, 13).blockProperties[0].config.blocks;
    expect([old[0].view, old[2].label]).toEqual(['~/App_Plugins/Blocks/all.html', '{{title}}']);
  });

  it('name no start node or type that the sample site lacks', async () => {
    expect((await upgraded(17, 'page')).startNodeId).toBeUndefined();
    expect((await upgraded(17, 'pages')).filter).toBeUndefined();
  });
});
