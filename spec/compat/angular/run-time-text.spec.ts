import { settle } from '../../support/dom.js';
import { legacyView } from './legacy-view.js';

describe('Run-time text in an AngularJS view on 14+', () => {
  const texts = { en: { own_pair: '%0% and %1%' } };

  for (const markup of [
    '<b localize="title" title="@own_pair:{{text}}"></b>',
    '<b localize="title" title="@own_pair {{colon}}"></b>',
    '<b localize="title" ng-attr-title="{{colon}}"></b>',
    '<b prevent-default="{{text}}"></b>',
    '<b prevent-default ng-attr-prevent-default="{{text}}"></b>',
    '<b ui-sortable="{{text}}"></b>',
    '<b umb-ace-editor="{{text}}"></b>',
    '<b ng-model="value" val-property-validator="{{text}}"></b>',
  ]) {
    it(`is not evaluated by ${markup}`, async () => {
      const run = jasmine.createSpy('run');
      const app = await legacyView(markup, { texts, scope: { run, text: 'run()', colon: 'a:run()' } });
      await app.click('b');
      expect(run).not.toHaveBeenCalled();
    });
  }

  it("is not evaluated as the order of an item picker's items", async () => {
    const app = await legacyView('');
    const run = jasmine.createSpy('run');
    const availableItems = ['b', 'a'].map((name) => ({ name, run }));
    app.get('overlayService').open({ view: 'itempicker', availableItems, orderBy: ['run()', 'name'] });
    await app.find('.umb-card-grid-item');
    expect(app.texts('.umb-card-grid-item')).toEqual(['a', 'b']);
    expect(run).not.toHaveBeenCalled();
  });

  it("still fills a localized attribute's key and tokens, and follows them", async () => {
    const vm = { key: 'pair', count: 2, name: 'a:b,c' };
    const app = await legacyView(
      '<b localize="title" title="@own_{{vm.key}}:vm.count + 1,{{vm.name | limitTo:9}}"></b>',
      { texts, scope: { vm } },
    );
    expect(app.all('b')[0].title).toBe('3 and a:b,c');
    app.get('$rootScope').$apply(() => (vm.name = 'd'));
    await settle();
    expect(app.all('b')[0].title).toBe('3 and d');
  });

  it('still counts as a plain value', async () => {
    const app = await legacyView('<b prevent-default="{{false}}"></b><b prevent-default="{{true}}"></b>');
    const isAllowed = (element) => element.dispatchEvent(new MouseEvent('click', { cancelable: true }));
    expect(app.all('b').map(isAllowed)).toEqual([true, false]);
  });
});
