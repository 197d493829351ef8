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

const namesOf = (files = {}, inner = []) =>
  files === 'all'
    ? ['all']
    : Object.values(files)
        .flat()
        .filter((name) => !inner.includes(name));

/** What a plugin may import: each module, with Umbraco's own names and the served ones. */
const OFFERED = Object.entries(UMBRACO_MODULES)
  .map(([name, { real, served, inner }]) => [name, namesOf(real, inner), namesOf(served, inner)])
  .filter(([, real, served]) => real.length + served.length > 0);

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
    expect(documented).toEqual(OFFERED);
    expect(UMBRACO_ELEMENTS.filter((name) => !page.includes(`<umb-${name}>`))).toEqual([]);
  });

  it('can all be bundled for 8-13 without UUI, and stay untouched for 14+', async () => {
    const lines = OFFERED.map(([name, real, served], index) => {
      const names = real[0] === 'all' ? `* as module${index}` : `{ ${[...real, ...served]} }`;
      return `export ${names} from '@umbraco-cms/backoffice/${name}';`;
    });
    const project = await projectWith(
      `${lines.join('\n')}\nexport const tag = '<umb-icon></umb-icon><umb-icon-picker>';`,
    );
    await project.build();
    const [classic, modern] = [await project.readAll(/bundle/), await project.readAll(/^modern/)];
    expect(classic).not.toMatch(/--uui-button-|@umbraco-cms/);
    expect(classic).toContain('<ul1-icon></ul1-icon><umb-icon-picker>');
    expect(OFFERED.filter(([name]) => !modern.includes(`@umbraco-cms/backoffice/${name}"`))).toEqual([]);
    expect(modern).toContain('<umb-icon>');
  });

  for (const [source, message] of [
    ["import '@umbraco-cms/backoffice/collection';", 'imports @umbraco-cms/backoffice/collection, which'],
    [
      "export { UMB_ICON_PICKER_MODAL } from '@umbraco-cms/backoffice/modal';",
      'imports UMB_ICON_PICKER_MODAL from @umbraco-cms/backoffice/modal, which',
    ],
    ["import('@umbraco-cms/backoffice/media');", 'imports @umbraco-cms/backoffice/media, which'],
    [
      "export { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';",
      'imports umbExtensionsRegistry from @umbraco-cms/backoffice/extension-registry, which',
    ],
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
        'src/tree.js': `import '@umbraco-cms/backoffice/collection'; ${ELEMENT}`,
      },
    );
    const aliases = (extensions) => extensions.map(({ alias }) => alias);
    expect([
      aliases((await project.classic()).dashboards),
      aliases((await project.modern()).extensions),
      project.warnings,
    ]).toEqual([['A'], ['A', 'B'], []]);
  });

  it('bring only the names that are taken from a module', async () => {
    const project = await projectWith(`import '@umbraco-cms/backoffice/tree';
      import { UMB_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/workspace';
      console.log(UMB_WORKSPACE_CONTEXT);`);
    await project.build();
    expect(await project.readAll(/bundle|loader/)).not.toMatch(
      /willchangestate|UmbActionEventContext|requestTreeRootItems|treeResource/,
    );
  });

  it('cost nothing to a plugin that has none', async () => {
    const project = await buildProject([dashboard('A')]);
    expect(await project.readAll(/bundle|loader/)).not.toMatch(/UmbNotificationContext|api-host|app\.ready/);
  });
});
