import { keyOf, pluginWithCompanion } from './companion.js';
import { outcome } from './legacy-view.js';

describe('entityResource.getUrlAndAnchors', () => {
  it("gives a page's address and the anchors in its rich text, in one language", async () => {
    const text = (culture, name) => ({
      alias: 'body',
      culture,
      value: { markup: `<a href="/">Home</a><a id="${name}"></a>` },
    });
    const cultures = ['en-US', 'da-DK'];
    const blocks = JSON.stringify([{ text: '<a id="in-block"></a>' }]);
    const app = await pluginWithCompanion({
      plugin: { libraries: [() => import('../../../src/compat/angular/optional/anchors.js')] },
      routes: {
        'document/urls': () => [
          { id: keyOf(1002), urlInfos: cultures.map((culture) => ({ culture, url: `/${culture}/tea/` })) },
        ],
        [`document/${keyOf(1002)}`]: () => ({
          variants: cultures.map((culture) => ({ name: 'Tea', culture })),
          values: [
            text('en-US', 'prices'),
            text('da-DK', 'priser'),
            { alias: 'list', culture: null, value: blocks },
          ],
        }),
      },
    });
    await app.show();
    expect(await outcome(app, app.get('entityResource').getUrlAndAnchors(1002, 'da-DK'))).toEqual({
      url: '/da-DK/tea/',
      anchorValues: ['priser', 'in-block'],
    });
  });
});
