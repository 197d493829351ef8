import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  UMBRACO_ELEMENTS,
  UMBRACO_MODULES,
} from '../../../dist/tooling/vite-plugin/classic/umbraco-modules.js';
import { backofficePackageFolder } from '../../../dist/tooling/preview/modern/install.js';
import { linkBackoffice } from '../../../scripts/link-backoffice.js';
import { REPOSITORY } from '../../support/built.js';
import { buildProject, createProject, dashboard, ELEMENT } from './project.js';

const namesOf = (files = {}) => (files === 'all' ? ['all'] : Object.values(files).flat());

async function projectWith(source) {
  const project = await createProject([dashboard('A')], { 'src/element.js': `${source}\n${ELEMENT}` });
  await linkBackoffice(project.root);
  return project;
}

describe("Imports of Umbraco's API", () => {
  it('are those in the docs', async () => {
    const page = await readFile(join(REPOSITORY, 'docs/umbraco-api.md'), 'utf8');
    const words = (cell) => cell.match(/[\w/-]+/g) ?? [];
    const documented = [...page.matchAll(/^\| `\/([\w/-]+)` +\|(.*)\|(.*)\|$/gm)].map(
      ([, name, real, served]) => [name, words(real), words(served)],
    );
    expect(documented).toEqual(
      Object.entries(UMBRACO_MODULES).map(([name, { real, served }]) => [
        name,
        namesOf(real),
        namesOf(served),
      ]),
    );
    expect(UMBRACO_ELEMENTS.filter((name) => !page.includes(`<umb-${name}>`))).toEqual([]);
  });

  it('can all be bundled for 8-13 without UUI, and stay untouched for 14+', async () => {
    const lines = Object.entries(UMBRACO_MODULES).map(([name, { real, served }], index) => {
      const names = real === 'all' ? `* as module${index}` : `{ ${[...namesOf(real), ...namesOf(served)]} }`;
      return `export ${names} from '@umbraco-cms/backoffice/${name}';`;
    });
    const project = await projectWith(
      `${lines.join('\n')}\nexport const tag = '<umb-icon></umb-icon><umb-icon-picker>';`,
    );
    await project.build();
    const [classic, modern] = [await project.readAll(/bundle/), await project.readAll(/^modern/)];
    expect(classic).not.toMatch(/--uui-button-|@umbraco-cms/);
    expect(classic).toContain('<ul1-icon></ul1-icon><umb-icon-picker>');
    expect(
      Object.keys(UMBRACO_MODULES).filter((name) => !modern.includes(`@umbraco-cms/backoffice/${name}"`)),
    ).toEqual([]);
    expect(modern).toContain('<umb-icon>');
  });

  for (const [source, message] of [
    ["import '@umbraco-cms/backoffice/tree';", 'imports @umbraco-cms/backoffice/tree, which'],
    [
      "export { UMB_ICON_PICKER_MODAL } from '@umbraco-cms/backoffice/modal';",
      'imports UMB_ICON_PICKER_MODAL from @umbraco-cms/backoffice/modal, which',
    ],
    ["import('@umbraco-cms/backoffice/router');", 'imports @umbraco-cms/backoffice/router, which'],
  ]) {
    it(`fail the build, naming the file, for ${source}`, async () => {
      const project = await projectWith(source);
      expect((await project.build().catch((error) => error)).message).toContain(
        `${project.root}/src/element.js ${message}`,
      );
    });
  }

  it("leave alone a file that is named after one of Umbraco's elements", async () => {
    const project = await projectWith(
      "import '@umbraco-cms/backoffice/event'; export * from './umb-icon.js';",
    );
    await project.write({ 'src/umb-icon.js': 'export const word = "imported";' });
    await project.build();
    expect(await project.readAll(/bundle/)).toContain('imported');
  });

  it('leave alone a text that is named like an element', async () => {
    const project = await projectWith(
      "import '@umbraco-cms/backoffice/event'; console.log({ kind: 'umb-icon' });",
    );
    await project.build();
    expect(await project.readAll(/bundle/)).toMatch(/kind:.umb-icon./);
  });

  it('get a warning for each element that 8-13 would not have', async () => {
    const project = await projectWith(`import { html } from '@umbraco-cms/backoffice/external/lit';
      import './plain.js';
      console.log(html\`<umb-icon></umb-icon>\${1}<umb-table></umb-table>\`, '<umb-box></umb-box>');`);
    await project.write({
      'src/plain.js': "import { html } from 'lit'; console.log(html`<umb-icon></umb-icon>`);",
    });
    await project.build();
    expect(project.warnings.toSorted()).toEqual([
      jasmine.stringMatching(/src\/element\.js renders <umb-table>, .* Use a uui- element/),
      jasmine.stringMatching(/src\/plain\.js renders <umb-icon>, .* Import anything from/),
    ]);
  });

  it('need version 17 of the package, and say so', async () => {
    const project = await createProject([dashboard('A')], {
      'src/element.js': `import '@umbraco-cms/backoffice/event'; ${ELEMENT}`,
    });
    await expectAsync(project.build()).toBeRejectedWithError(
      /must be installed.*npm install --save-dev @umbraco-cms\/backoffice@17/,
    );
    const real = JSON.parse(await readFile(join(await backofficePackageFolder(17), 'package.json'), 'utf8'));
    await project.write({
      'node_modules/@umbraco-cms/backoffice/package.json': JSON.stringify({ ...real, version: '18.0.1' }),
    });
    await expectAsync(project.build()).toBeRejectedWithError(/is at 18.0.1, and only 17.x can be bundled/);
  });

  it('are free in an extension for 14+ only', async () => {
    const project = await buildProject(
      [dashboard('A'), dashboard('B', { element: './src/tree.js', classic: false })],
      {
        'src/tree.js': `import '@umbraco-cms/backoffice/tree'; ${ELEMENT}`,
      },
    );
    const aliases = (extensions) => extensions.map(({ alias }) => alias);
    expect([
      aliases((await project.classic()).dashboards),
      aliases((await project.modern()).extensions),
      project.warnings,
    ]).toEqual([['A'], ['A', 'B'], []]);
  });

  it('cost nothing to a plugin that has none', async () => {
    const project = await buildProject([dashboard('A')]);
    expect(await project.readAll(/bundle|loader/)).not.toMatch(/UmbNotificationContext|api-host|app\.ready/);
  });
});
