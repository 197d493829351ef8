import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildProject, createProject, extension } from './project.js';

const MOUNT = /^<div ulb-shop\w+="Edit"><\/div>/;
const routed = (alias, rest) =>
  extension('routedView', alias, { meta: { tree: 'orders', method: 'edit' }, ...rest });

describe('A routed view that has moved to Lit', () => {
  it('takes the place of its old file for 8-13, and leaves the source and its neighbours alone', async () => {
    const project = await buildProject([routed('Edit')], {
      'public/BackOffice/Orders/Edit.html': 'Old',
      'public/BackOffice/Orders/list.html': '<a href="#/settings/orders/edit/1">1</a> lines/edit.html',
    });
    expect((await project.list()).filter((path) => /^backoffice/i.test(path))).toEqual([
      'BackOffice/Orders/Edit.html',
      'BackOffice/Orders/list.html',
    ]);
    expect(await project.read('BackOffice/Orders/Edit.html')).toMatch(MOUNT);
    expect(await readFile(join(project.root, 'public/BackOffice/Orders/Edit.html'), 'utf8')).toBe('Old');
  });

  it('goes beside its neighbours once the old file is deleted', async () => {
    const project = await buildProject([routed('Edit')], { 'public/BackOffice/Orders/list.html': 'List' });
    expect(await project.read('BackOffice/Orders/edit.html')).toMatch(MOUNT);
  });

  it('leaves 8-13 the old file when it is only for 14+', async () => {
    const files = { 'public/backoffice/orders/edit.html': 'Old' };
    const project = await buildProject([routed('Edit', { classic: false })], files);
    expect(await project.read('backoffice/orders/edit.html')).toBe('Old');
  });

  it("goes into the site's folder that classic.folder names", async () => {
    const project = await createProject([], { 'plugins/Old/backoffice/orders/edit.html': 'Old' });
    const extensions = [routed('Edit', { classic: { folder: 'Old' } })];
    await project.write({
      'umbraco-package.json': JSON.stringify({ name: 'Shop', angular: { folders: './plugins' }, extensions }),
    });
    await project.build();
    expect(await project.read('../Old/backoffice/orders/edit.html')).toMatch(MOUNT);
  });

  it('stops the build while something else shows the old file', async () => {
    const project = await createProject([routed('Edit')], {
      'public/backoffice/orders/edit.html': 'Old',
      'public/list.js': `editorService.open({ view: '/App_Plugins/Shop/backoffice/orders/edit.html' });`,
    });
    await expectAsync(project.build()).toBeRejectedWithError(/but list\.js uses that view too/);
  });
});

describe('A routedView in umbraco-package.json', () => {
  const faults = {
    'cannot start with a dot': [routed('Edit', { meta: { tree: '..', method: 'edit' } })],
    'has no "conditions"': [routed('Edit', { conditions: [{ alias: 'Umb.Condition.CurrentUser.IsAdmin' }] })],
    'must be the name of a folder': [routed('Edit', { classic: { folder: '../..' } })],
    'have the same tree and method': [
      routed('Edit', { classic: false }),
      routed('Again', { meta: { tree: 'Orders', method: 'EDIT' }, classic: false }),
    ],
  };
  for (const [message, extensions] of Object.entries(faults)) {
    it(`is refused with "${message}"`, async () => {
      await expectAsync(buildProject(extensions)).toBeRejectedWithError(new RegExp(message));
    });
  }
});
