import { settle, until } from '../../support/dom.js';
import { legacyView, SVG } from './legacy-view.js';

describe("The old backoffice's directives on 14+:", () => {
  it('localize translates content and attributes, keeps a fallback, and escapes tokens', async () => {
    const app = await legacyView(
      `<localize key="own_hello" tokens="[name]"></localize><localize key="own_none">Kept {{1 + 1}}</localize><input localize="placeholder" placeholder="@own_hint">`,
      { texts: { en: { own_hello: '<b>Hello</b> %0%', own_hint: 'Type' } }, scope: { name: '<i>{{2}}' } },
    );
    expect(app.texts('localize')).toEqual(['Hello <i>{{2}}', 'Kept 2']);
    expect([app.all('localize b').length, app.all('input')[0].placeholder]).toEqual([1, 'Type']);
  });

  it("umb-icon shows Umbraco's icons and the plugin's own", async () => {
    const app = await legacyView(
      '<umb-icon icon="icon-home color-red"></umb-icon><umb-icon icon="icon-own"></umb-icon>',
      {
        icons: { 'icon-home': SVG },
        plugin: { icons: { 'icon-own': 'icons/icon-own.svg' } },
        views: { 'icon-own.svg': '<svg id="own"></svg>' },
      },
    );
    await app.find('#own');
    expect(app.all('.umb-icon svg').length).toBe(2);
  });

  it('umb-button acts on a click or its shortcut, but not while busy or disabled', async () => {
    const vm = { act: jasmine.createSpy() };
    const app = await legacyView(
      '<umb-button label="Go" button-style="[success, block]" shortcut="ctrl+g" state="vm.state" disabled="vm.off" action="vm.act()"></umb-button>',
      { scope: { vm } },
    );
    const change = (changes) => app.get('$rootScope').$apply(() => Object.assign(vm, changes));
    await app.click('.btn-success.btn-block', 'Go');
    app
      .all('button')[0]
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'g', ctrlKey: true, bubbles: true }));
    change({ state: 'busy' });
    await app.click('button');
    change({ state: 'init', off: true });
    await app.click('button');
    expect(vm.act).toHaveBeenCalledTimes(2);
  });

  it('umb-button-group opens its menu, which a click elsewhere closes', async () => {
    const handler = jasmine.createSpy();
    const app = await legacyView(
      `<p></p><umb-button-group default-button="{ label: 'Main' }" sub-buttons="more"></umb-button-group>`,
      { scope: { more: [{ label: 'Other', handler }] } },
    );
    await app.click('.umb-button-group__toggle');
    await app.click('p');
    expect(app.all('.dropdown-menu')).toEqual([]);
    await app.click('.umb-button-group__toggle');
    await app.click('.dropdown-menu button', 'Other');
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('umb-checkbox and umb-radiobutton change their model before on-change', async () => {
    const vm = { seen: [] };
    const app = await legacyView(
      `<umb-checkbox text="Box" model="vm.on" on-change="vm.seen.push(vm.on)"></umb-checkbox>
      <umb-radiobutton ng-repeat="v in ['a', 'b']" name="r" value="{{v}}" text="Is {{v}}" model="vm.pick" on-change="vm.seen.push(vm.pick)"></umb-radiobutton>`,
      { scope: { vm } },
    );
    await app.click('label', 'Box');
    await app.click('label', 'Is b');
    expect(vm.seen).toEqual([true, 'b']);
  });

  it('umb-toggle leaves its value to the plugin', async () => {
    const app = await legacyView(
      '<umb-toggle checked="on" on-click="on = !on" show-labels="true" label-on="Yes" label-off="No"></umb-toggle>',
    );
    await app.click('button', 'No');
    expect([app.texts('button'), app.all('button')[0].ariaChecked]).toEqual([['Yes'], 'true']);
  });

  it('umb-pagination sets the page and then tells its listeners', async () => {
    const vm = { page: '9', seen: [], next: (page) => vm.seen.push(['next', page, vm.page]) };
    const app = await legacyView(
      '<umb-pagination page-number="vm.page" total-pages="30" on-next="vm.next" on-change="vm.seen.push(pageNumber)"></umb-pagination>',
      { scope: { vm } },
    );
    await app.click('button', 'Next');
    await app.click('button', '30');
    expect(vm.seen).toEqual([['next', 10, 10], 10, 30]);
    expect(app.texts('li').join()).toBe('Previous,1 …,21,22,23,24,25,26,27,28,29,30,Next');
  });

  it("lays out the classes of Umbraco's own screens, in the plugin's views only", async () => {
    const app = await legacyView('<div class="umb-content-grid"></div>', {
      plugin: { libraries: [() => import('../../../src/compat/angular/optional/screen-styles.js')] },
    });
    const [grid] = app.all('.umb-content-grid');
    const outside = app.root.appendChild(grid.cloneNode());
    expect([grid, outside].map((element) => getComputedStyle(element).display)).toEqual(['grid', 'block']);
  });

  it('umb-panel shows its content, with a header from Umbraco 7', async () => {
    const app = await legacyView('<umb-panel><umb-header>{{1 + 1}} mails</umb-header></umb-panel>');
    expect(app.texts('div.umb-panel')).toEqual(['2 mails']);
    expect(app.problems).toEqual([]);
  });

  it('umb-table selects and sorts with listViewHelper', async () => {
    const vm = {
      items: [1, 2, 3].map((id) => ({ id, name: `Item ${id}`, by: '<b>' })),
      selection: [],
      sorting: { orderBy: 'by', orderDirection: 'asc' },
    };
    const app = await legacyView(
      `<umb-table items="vm.items" item-properties="[{ alias: 'by', header: 'By', allowSorting: true }]" allow-select-all="true"
        on-select="vm.helper.selectHandler(item, $index, vm.items, vm.selection, $event)" on-select-all="vm.helper.selectAllItemsToggle(vm.items, vm.selection)"
        on-sort="vm.helper.setSorting(field, allow, vm.sorting)"></umb-table>`,
      { scope: { vm } },
    );
    vm.helper = app.get('listViewHelper');
    await app.click('.-selectable', 'Item 2');
    app.all('.-selectable')[2].dispatchEvent(new MouseEvent('click', { shiftKey: true }));
    expect(vm.selection).toEqual([{ id: 2 }, { id: 3 }]);
    await app.click('input');
    expect(app.all('.-selected').length).toBe(3);
    await app.click('button', 'By');
    expect(vm.sorting.orderDirection).toBe('desc');
    expect(app.texts('.-selectable > :last-child')[0]).toBe('<b>');
    // Views rename the first column through this element.
    expect(app.texts('.umb-table__name localize')).toEqual(['Name']);
  });

  it('umb-editor-header edits a name and switches umb-editor-sub-views', async () => {
    const vm = {
      tabs: ['one', 'two'].map((name, index) => ({
        name,
        alias: name,
        view: `/App_Plugins/Spec/${name}.html`,
        active: !index,
      })),
    };
    const app = await legacyView(
      `<umb-editor-header name="vm.name" navigation="vm.tabs" hide-alias="true" hide-description="true"></umb-editor-header>
      <umb-editor-sub-views sub-views="vm.tabs" model="vm"></umb-editor-sub-views>`,
      { scope: { vm }, views: { 'one.html': '<p>One</p>', 'two.html': '<p>Two {{model.name}}</p>' } },
    );
    await until(() => app.all('p').length === 2);
    await app.type('input', 'Ada');
    await app.click('[role=tab]', 'two');
    expect(app.texts('.umb-editor-sub-view:not(.ng-hide)')).toEqual(['Two Ada']);
  });

  it('umb-property-editor gives values the shapes of the core editors', async () => {
    const properties = [
      { view: 'integer', value: '7' },
      { view: 'views/propertyeditors/boolean/boolean.html', value: '0' },
      { view: 'dropdownFlexible', value: ['a'], config: { items: { 1: { value: 'a' }, 2: { value: 'b' } } } },
      { view: 'checkboxlist', config: { items: ['x', 'y'] } },
    ];
    const app = await legacyView(
      '<umb-property ng-repeat="p in properties" property="p"><umb-property-editor model="p"></umb-property-editor></umb-property>',
      { scope: { properties } },
    );
    expect([app.all('[type=number]')[0].value, app.all('select')[0].selectedOptions[0].label]).toEqual([
      '7',
      'a',
    ]);
    await app.type('[type=number]', '8');
    await app.click('.umb-toggle button');
    await app.type('select', 'string:b');
    await app.click('label.umb-form-check', 'y');
    expect(properties.map(({ value }) => value)).toEqual([8, '1', ['b'], ['y']]);
  });

  it('umb-overlay shows while it exists, in the scope around it', async () => {
    const vm = { text: 'Outer', overlay: { show: true, view: '/App_Plugins/Spec/own.html' } };
    const app = await legacyView(
      '<umb-overlay ng-if="vm.overlay.show" model="vm.overlay" view="vm.overlay.view" position="right"></umb-overlay>',
      { scope: { vm }, views: { 'own.html': '<p>{{vm.text}}</p>' } },
    );
    await app.find('p');
    expect([app.texts('p'), app.backoffice.dialogs[0].options.type]).toEqual([['Outer'], 'sidebar']);
    await app.click('.btn', 'Close');
    await settle();
    expect([vm.overlay.show, app.backoffice.dialogs]).toEqual([false, []]);
  });

  it('umb-ace-editor edits text', async () => {
    const vm = { code: 'a', options: { onLoad: (editor) => (vm.loaded = editor.getValue()) } };
    const app = await legacyView('<div umb-ace-editor="vm.options" model="vm.code"></div>', {
      scope: { vm },
    });
    await until(() => vm.loaded);
    await app.type('textarea', ' b ');
    expect([vm.loaded, vm.code]).toEqual(['a', ' b ']);
  });
});
