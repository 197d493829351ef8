import { legacyView } from './legacy-view.js';

const plugin = { libraries: [() => import('../../../src/compat/angular/optional/breadcrumbs.js')] };
const LINK = '.umb-breadcrumbs__ancestor-link';

async function show(attributes) {
  const ancestors = [
    { id: 1, name: '<b>North</b>' },
    { id: 2, name: 'Vans' },
  ];
  const vm = { ancestors, opened: undefined };
  const markup = `<umb-breadcrumbs ancestors="vm.ancestors" ${attributes}></umb-breadcrumbs>`;
  return { vm, app: await legacyView(markup, { plugin, scope: { vm } }) };
}

describe('umb-breadcrumbs on 14+', () => {
  it('links to the editor of each ancestor but the last', async () => {
    const { app } = await show('entity-type="fleet"');
    expect(app.texts(LINK)).toEqual(['<b>North</b>']);
    expect(app.all(LINK)[0].getAttribute('ng-href')).toBe('#/fleet/fleet/edit/1');
    expect(app.texts('[aria-current]')).toEqual(['Vans']);
  });

  it('calls on-open instead, and for the last one too if the item is new', async () => {
    const { app, vm } = await show('for-new-entity="true" on-open="vm.opened = ancestor.id"');
    await app.click(LINK, 'Vans');
    expect(vm.opened).toBe(2);
    expect(app.problems).toEqual([]);
  });
});
