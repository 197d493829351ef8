import { dirname, join, relative } from 'node:path';
import { COMPANION_FOLDER } from '../../read/csharp/companion-mark.js';
import { type CSharpSource, descendants } from '../../read/csharp/source.js';
import type { OldPlugin } from '../old-plugin.js';
import { findProjectAround } from '../site/project.js';
import { servesPlugin } from './companion-files.js';

/** Names in a project's C# that only the companion keeps alive on 14+. */
const NEEDS_COMPANION =
  /^(Umbraco(Authorized(Api|Json)|Api)Controller|BackOfficeNotificationsController|ServerVariablesParsingNotification|TreeController(Base)?|(Menu|TreeNodes|RootNode)RenderingNotification|IContentAppFactory|IDashboard|ISection|IManifestFilter|Add(ContentApp|Dashboard|Section|ManifestFilter)|ContentApps|Dashboards|ManifestFilters|GetUmbracoApiService(BaseUrl)?)$/;
const FOR_UMBRACO_8 = /^\s*using Umbraco\.(Web|Core)\b/m;
const OLD_ADDRESS = /\bbackoffice\/\w+\/\w+(?![\w/-]*\.\w)|\/umbraco\/api\//i;

/** Says which C# projects need the companion and how to add it, if any do. `folder` is the plugin's in `App_Plugins`. */
export async function adviseCompanion(plugin: OldPlugin, folder: string): Promise<string | undefined> {
  const { csharp, texts } = plugin;
  const command = (project: string): string =>
    `  umbraco-lit-bridge companion ${/\s/.test(project) && !project.startsWith('<') ? `"${project}"` : project} --plugin ${folder}`;

  if (csharp.every(({ roots }) => roots.length === 0)) {
    const callsController = [...texts].some(
      ([file, read]) => /\.js$/i.test(file) && 'text' in read && OLD_ADDRESS.test(read.text),
    );
    return callsController
      ? `Its views call controllers that Umbraco 14 no longer runs. Unless you have ported them, add the C# companion:\n${command('<C# project>')}`
      : undefined;
  }
  const projects = new Set(
    (await Promise.all(csharp.map((source) => findProjectsInNeed(source, folder)))).flat(),
  );
  if (projects.size === 0) return undefined;
  return [
    'Its C# has controllers or registrations that Umbraco 14 no longer runs. The C# companion keeps them running:',
    ...[...projects].map((project) => command(project ? relative('.', project) || '.' : '<C# project>')),
    'Then run this command again, so that it leaves content apps and server variables to that C#.',
  ].join('\n');
}

/** Those without a companion that serves the plugin. Gives `undefined` for C# that is in no project. */
async function findProjectsInNeed(source: CSharpSource, plugin: string): Promise<(string | undefined)[]> {
  const projects: (string | undefined)[] = [];
  for (const root of source.roots) {
    if (FOR_UMBRACO_8.test(root.text) && !root.text.includes('Umbraco.Cms')) continue;
    if (!descendants(root, 'identifier').some(({ text }) => NEEDS_COMPANION.test(text))) continue;
    const project = await findProjectAround(dirname(source.diskPathOf(root)));
    if (!project || !(await servesPlugin(join(project, COMPANION_FOLDER), plugin))) projects.push(project);
  }
  return projects;
}
