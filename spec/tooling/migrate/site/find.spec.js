import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { isSite } from '../../../../dist/tooling/migrate/site/find-site.js';
import { readInput } from '../../../../dist/tooling/migrate/site/read-input.js';
import { useTempFolder } from '../../temp-folder.js';
import { csproj, dashboardFolder, packages, references, viewsOf, web } from './sample-sites.js';

describe('A site is found', () => {
  const write = useTempFolder();
  const site = {
    ...web(),
    ...dashboardFolder('Web/app_plugins/Shop'),
    ...dashboardFolder('Web/wwwroot/App_Plugins/News'),
  };

  it('from its solution, its project, its wwwroot and either App_Plugins', async () => {
    const folder = await realpath(await write(site));
    for (const path of ['.', 'Web', 'Web/app_plugins', 'Web/wwwroot', 'Web/wwwroot/App_Plugins']) {
      const plugin = await readInput(join(folder, path), {});
      expect([plugin.name, plugin.site.root])
        .withContext(path)
        .toEqual(['Web', join(folder, 'Web')]);
      expect(plugin.site.webRoots).toEqual([join(folder, 'Web/wwwroot')]);
      expect(viewsOf(plugin)).toEqual(['News/view.html', 'Shop/view.html']);
    }
  });

  it('among an API and tests, and by the Umbraco that its library references', async () => {
    const folder = await write({
      'src/Web/Web.csproj': csproj('.Web', references('Core')),
      'src/Core/Core.csproj': csproj('', packages('Umbraco.Cms')),
      'src/Api/Api.csproj': csproj('.Web'),
      'src/Tests/Tests.csproj': csproj('.Web', packages('Microsoft.NET.Test.Sdk') + references('Web')),
    });
    expect((await readInput(folder, {})).name).toBe('Web');
  });

  it('only by name, in a solution with two', async () => {
    const folder = await write({
      ...site,
      'Intranet/Intranet.csproj': csproj('.Web', packages('Umbraco.Cms')),
    });
    await expectAsync(readInput(folder, {})).toBeRejectedWithError(/has 2 sites[^]*Intranet\n.*Web$/);
  });

  it('on Umbraco 8, which serves its project folder', async () => {
    const folder = await write({
      'Old.csproj': `<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003"><PropertyGroup>
        <ProjectTypeGuids>{349C5851-65DF-11DA-9384-00065B846F21}</ProjectTypeGuids></PropertyGroup></Project>`,
      'packages.config': '<packages><package id="Acme.Maps" version="1.0.0" /></packages>',
      ...dashboardFolder('App_Plugins/Acme.Maps'),
    });
    const { site } = await readInput(folder, {});
    expect(site.webRoots).toEqual([await realpath(folder)]);
    expect(site.folders[0].status).toBe('vendored');
  });

  it('in an App_Plugins by itself, without reading what lies beside that', async () => {
    const folder = await write({
      ...dashboardFolder('App_Plugins/Shop'),
      'Other/Section.cs': 'class S : ISection { public string Alias => "other"; }',
    });
    const plugin = await readInput(join(folder, 'App_Plugins'), {});
    expect([plugin.name, ...viewsOf(plugin)]).toEqual(['Site', 'Shop/view.html']);
    expect(plugin.site.inputs).not.toContain(await realpath(folder));
  });

  it("but not in a plugin's folder, a library's wwwroot or a project of the bridge", async () => {
    const folder = await write({
      ...site,
      ...dashboardFolder('Library/wwwroot', 'Maps'),
      'Library/Library.csproj': csproj('.Razor'),
      'Project/vite.config.ts': 'umbracoPlugin()',
      'Project/Demo/Demo.csproj': csproj('.Web', packages('Umbraco.Cms')),
    });
    for (const path of ['Web/app_plugins/Shop', 'Library/wwwroot', 'Project', 'Missing'])
      expect(await isSite(join(folder, path)))
        .withContext(path)
        .toBeFalse();
    const library = await readInput(join(folder, 'Library/wwwroot'), {});
    expect([library.name, library.site, ...viewsOf(library)]).toEqual(['Maps', undefined, 'view.html']);
    await expectAsync(readInput(join(folder, 'Library/wwwroot'), { exclude: ['a'] })).toBeRejectedWithError(
      /--exclude is for a site/,
    );
  });
});
