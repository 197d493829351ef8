import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { readInput } from '../../../dist/tooling/migrate/site/read-input.js';
import { wrapPlugin } from '../../../dist/tooling/migrate/wrap-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { site } from './block-site.js';
import { dashboard, readJson, shop, url } from './fixtures.js';

const PAGE = '<umb-editor-view></umb-editor-view>';
const tree = (area = '[PluginController("Shop")]') =>
  `${area} [Tree("settings", "Orders")] class OrdersTreeController : TreeController {}`;
const controller = (body) =>
  `angular.module('umbraco').controller('Orders', function ($scope, $location, $routeParams) { ${body} });`;

describe("An old tree's views", () => {
  const write = useTempFolder();
  const routesOf = ({ extensions }) =>
    extensions.filter(({ type }) => type === 'routedView').map(({ meta }) => `${meta.tree}/${meta.method}`);
  const notesOf = ({ declared }) => declared.notes.map(({ message }) => message).join('\n');

  async function read(files, { code, manifest, flags } = {}) {
    const root = await write({ ...shop(files, manifest), ...(code && { 'cs/Tree.cs': code }) });
    return readInput(join(root, 'Shop'), { ...(code && { source: [join(root, 'cs')] }), ...flags });
  }

  it("are the pages in a declared tree's folder, in any letter case, and not its parts or menu dialogs", async () => {
    const plugin = await read(
      {
        'BackOffice/orders/List.HTML': `<div ng-include="'${url('BackOffice/orders/row.html')}'"></div>`,
        'BackOffice/orders/row.html': 'A row',
        'BackOffice/orders/edit.html': PAGE,
        'BackOffice/orders/delete.html': '<div class="umb-dialog">{{currentNode.name}}</div>',
        'BackOffice/orders/parts/deep.html': PAGE,
        'BackOffice/content/edit.html': PAGE,
        'other.js': `editorService.open({ view: '${url('BackOffice/orders/edit.html')}' })`,
      },
      { code: tree() },
    );
    expect(routesOf(plugin).sort()).toEqual(['Orders/List', 'Orders/edit']);
    const views = scanPlugin(plugin).views.filter(({ file }) => /orders\/\w+\.html/i.test(file));
    expect(views.map(({ file, kind, verdict }) => `${file} ${kind} ${verdict}`).sort()).toEqual([
      'BackOffice/orders/List.HTML tree view ready',
      'BackOffice/orders/delete.html menu dialog ready',
      'BackOffice/orders/edit.html tree view ready',
    ]);
  });

  it('are found without C# by a page beside them, by the name edit, or by a link', async () => {
    const plugin = await read({
      'backoffice/orders/start.html': PAGE,
      'backoffice/orders/plain.html': '<a href="#/settings/stock/count/1">Count</a>',
      'backoffice/stock/count.html': 'Count',
      'backoffice/mails/sent.html': `<umb-panel ng-if="currentNode == 'SENT'"></umb-panel>`,
      'backoffice/prices/edit.html': 'Price',
      'backoffice/editors/colour.html': 'An editor that C# declares',
      'backoffice/dialogs/pick.html': PAGE,
      'other.js': `editorService.open({ view: base + 'dialogs/pick.html' })`,
    });
    expect(routesOf(plugin).sort()).toEqual([
      'mails/sent',
      'orders/plain',
      'orders/start',
      'prices/edit',
      'stock/count',
    ]);
  });

  it('do not include, by a guess, a view that is only for some users', async () => {
    const view = 'backoffice/admin/edit.html';
    const dashboards = [dashboard({ view: url(view), access: [{ grant: 'clerk' }] })];
    expect(routesOf(await read({ [view]: PAGE }, { manifest: { dashboards } }))).toEqual([]);
    const flags = { dashboard: [`${view},access=admin`] };
    expect(routesOf(await read({ [view]: PAGE }, { flags }))).toEqual([]);
  });

  it('keep the section of a tree that is left out', async () => {
    const code = `[Route("x")] ${tree()}`;
    const { extensions } = await read({ 'backoffice/orders/edit.html': PAGE }, { code });
    expect(extensions.find(({ type }) => type === 'routedView').meta.section).toBe('Umb.Section.Settings');
  });

  it('can be given with --routed-view, which a note suggests for a tree that has no folder', async () => {
    const files = { 'views/orders/edit.html': 'Order', 'page.html': 'Page' };
    expect(notesOf(await read(files, { code: tree('') }))).toContain('--routed-view <file>,tree=Orders');
    const flags = { 'routed-view': ['views/orders/edit.html', 'page.html,tree=orders,method=list'] };
    expect(routesOf(await read(files, { flags }))).toEqual(['orders/edit', 'orders/list']);
    await expectAsync(read(files, { flags: { 'routed-view': ['page.html'] } })).toBeRejectedWithError(
      /,tree=/,
    );
  });

  it('get their query in the hash if a controller reads it there', async () => {
    const files = {
      'backoffice/orders/edit.html': PAGE,
      'orders.js': controller(`location.hash.split('?')`),
    };
    const { extensions } = await read(files);
    expect(extensions.find(({ type }) => type === 'routedView').meta.queryInHash).toBeTrue();
  });

  it('make the routes that lead to them no fault', async () => {
    const plugin = await read({
      'backoffice/orders/edit.html': '<umb-editor-view ng-controller="Orders"></umb-editor-view>',
      'orders.js': controller(`
        $location.path('/settings/Orders/edit/' + $routeParams.id);
        $location.url($routeParams.section + '/orders/edit?create');
        window.location.href = '/umbraco#/settings/orders/edit/' + $routeParams.id;
        $scope.$on('$routeUpdate', function () {});
        $location.path('/settings/orders/gone/1');
        $location.path('/settings/orders/' + $routeParams.method);`),
    });
    const { missing, doubts } = scanPlugin(plugin).views.find(({ type }) => type === 'routedView');
    expect([...missing, ...doubts].map(({ message }) => message)).toEqual([
      'The route /settings/orders/gone/1',
      'A route is chosen at run time: /settings/orders/…',
    ]);
  });

  it("are in the site's folder that the controller names, and stay there when wrapped", async () => {
    const root = await write(
      site([], {
        'Tree.cs': tree(),
        'App_Plugins/Shop/backoffice/orders/edit.html': PAGE,
        'App_Plugins/Blocks/backoffice/orders/other.html': PAGE,
      }),
    );
    const plugin = await readInput(join(root, 'Site'), {});
    expect(plugin.extensions.filter(({ type }) => type === 'routedView')).toEqual([
      jasmine.objectContaining({ view: 'Shop/backoffice/orders/edit.html', classic: { folder: 'Shop' } }),
    ]);
    const [folder] = await wrapPlugin(plugin, join(root, 'out'));
    const { extensions } = await readJson(folder, 'umbraco-package.json');
    expect(extensions.find(({ type }) => type === 'routedView').meta).toEqual({
      tree: 'Orders',
      method: 'edit',
    });
    expect(await readFile(join(folder, '../Shop/backoffice/orders/edit.html'), 'utf8')).toBe(PAGE);
  });
});
