import axe from 'axe-core';
import { settle } from '../../support/dom.js';
import { legacyPlugin } from './legacy-view.js';

describe("axe finds nothing in the old backoffice's", () => {
  const rows = [{ id: 1, name: 'First', icon: 'icon-home', owner: 'Ada' }];
  const views = {
    'box and buttons': `<umb-box><umb-box-header title="Orders" description="All"></umb-box-header><umb-box-content>
      <umb-button label="Save" type="button" button-style="action"></umb-button>
      <umb-button-group default-button="buttons[0]" sub-buttons="buttons"></umb-button-group>
      <umb-empty-state>None</umb-empty-state><umb-icon icon="icon-home"></umb-icon></umb-box-content></umb-box>`,
    loaders: '<p>Wait</p><umb-load-indicator></umb-load-indicator><umb-loader></umb-loader>',
    inputs: `<umb-toggle checked="true" show-labels="true" label-on="On" label-off="Off"></umb-toggle>
      <umb-checkbox model="on" text="Tick"></umb-checkbox><umb-radiobutton model="pick" value="a" text="A"></umb-radiobutton>
      <umb-mini-search model="text"></umb-mini-search>
      <umb-property property="property"><umb-property-editor model="property"></umb-property-editor></umb-property>`,
    'table, tabs and pages': `<umb-tabs-nav tabs="tabs"></umb-tabs-nav>
      <umb-table items="rows" item-properties="columns" allow-select-all="true"></umb-table>
      <umb-pagination page-number="2" total-pages="4"></umb-pagination>`,
    'editor frame': `<umb-editor-view><umb-editor-header name="'Order'" name-locked="true" hide-alias="true" hide-icon="true" hide-description="true"></umb-editor-header>
      <umb-editor-container><p>Body</p></umb-editor-container><umb-editor-footer></umb-editor-footer></umb-editor-view>`,
  };
  for (const [name, template] of Object.entries(views)) {
    it(name, async () => {
      const app = await legacyPlugin();
      await app.show(template, {
        rows,
        columns: [{ alias: 'owner', header: 'Owner' }],
        buttons: [{ label: 'Publish', handler() {} }],
        tabs: [
          { alias: 'a', label: 'A', active: true },
          { alias: 'b', label: 'B' },
        ],
        property: { alias: 'title', label: 'Title', view: 'textbox', value: '' },
      });
      await settle();
      const { violations, passes } = await axe.run(app.root);
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect([app.problems, passes.length > 0]).toEqual([[], true]);
    });
  }
});
