import { legacyView, outcome } from './legacy-view.js';

const KEY = '5a3b1e00-0000-4000-8000-000000000001';
const UDI = `umb://document/${KEY.replaceAll('-', '')}`;

describe("Umbraco 13's filters", () => {
  it('give the texts that they gave on 13', async () => {
    const scope = (await legacyView('')).get('$rootScope');
    const locals = { text: 'One two three', people: [{ name: 'Ann' }, { name: 'Bo' }] };
    for (const [expression, expected] of Object.entries({
      'text | truncate:5': 'One t',
      'text | truncate:5:true': 'One t…',
      'text | truncate:false:5:"!"': 'One t!',
      'text | truncate:true:5': 'One …',
      'text | truncate:true:7:""': 'One two ',
      'text | truncate:true:2': 'On…',
      'text | truncate:true:13': 'One two three',
      'text | truncate:true:0': 'One two three',
      'missing | truncate:true:5': '',
      'people | umbCmsJoinArray:", ":"name"': 'Ann, Bo',
      'text | umbCmsJoinArray:","': 'One two three',
      '"" | umbCmsJoinArray:","': '',
      '{ markup: "<p>A <b>b</b></p>" } | ncRichText': 'A b',
    }))
      expect(scope.$eval(expression, locals)).withContext(expression).toBe(expected);
  });

  it('name the first picked item, and ask for it once', async () => {
    const item = { id: KEY, parent: null, hasChildren: false, documentType: {}, variants: [{ name: 'Tea' }] };
    const app = await legacyView('', { server: (path) => (path.endsWith('item/document') ? [item] : {}) });
    const getById = spyOn(app.get('entityResource'), 'getById').and.callThrough();
    const name = () => app.get('ncNodeNameFilter')(`${UDI},umb://document/2`);
    expect([name(), name()]).toEqual(['Loading... (+1)', 'Loading... (+1)']);
    await outcome(app, getById.calls.first().returnValue);
    expect(name()).toBe('Tea (+1)');
    expect(getById).toHaveBeenCalledTimes(1);
  });
});

describe('imageUrlGeneratorResource', () => {
  it("adds the size to an image's address", async () => {
    const app = await legacyView('');
    const cropUrl = (...args) => outcome(app, app.get('imageUrlGeneratorResource').getCropUrl(...args));
    expect(await cropUrl('/a.jpg', 150, 90, 'Crop')).toBe('/a.jpg?rmode=crop&width=150&height=90');
    expect(await cropUrl('/a.jpg?v=1', 150)).toBe('/a.jpg?v=1&width=150');
    expect(await cropUrl('/a.jpg')).toBe('/a.jpg');
  });
});
