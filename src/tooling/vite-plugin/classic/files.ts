import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { escapeHtml } from '../../../dom/escape-html.js';
import type { BlockViewFacts, PluginFacts } from '../../../page/classic/loader/plugin-facts.js';
import type { ViewOptions } from '../../model/classic-form.js';
import type { Dictionary } from '../../model/modern-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
import type { Output } from '../output.js';
import type { SourcePackage } from '../source-package.js';
import { bundleForClassic } from './bundle.js';
import { declareExtensions } from './declarations.js';
import { type Bundled, listClassicModules, startsWithBackoffice } from './entry.js';
import { Labels } from './labels.js';
import { rootAttribute, writeBlockLoader, writeLoader } from './loader.js';
import { dropBreakingApps } from './nested-manifests.js';
import {
  findObstacle,
  type ModuleGraph,
  reachesUmbraco,
  requireImports,
  requireUmbracoApi,
} from './reached-modules.js';
import { takePlace } from './take-place.js';

/** What the build for Umbraco 14+ has read, from which the files for 8-13 are made. */
export interface ClassicBuild {
  readonly config: ResolvedConfig;
  readonly source: SourcePackage;
  readonly dictionaries: readonly Dictionary[];
  readonly output: Output;
  readonly graph: ModuleGraph;
  warn(message: string): void;
}

/** Adds everything that Umbraco 8-13 need to the output. */
export async function addClassicFiles({
  config,
  source,
  dictionaries,
  output,
  graph,
  warn,
}: ClassicBuild): Promise<void> {
  const { folder, name, fields, legacy } = source;
  const toUrl = (path: string): string => `~/App_Plugins/${posix.join(folder, path)}`;
  const labels = new Labels(dictionaries);
  const bundled: Bundled[] = [];
  const effects: string[] = [];
  const editorViews: string[] = [];
  const blockViews: BlockViewFacts[] = [];
  const workspaces: NonNullable<PluginFacts['workspaces']>[number][] = [];
  const sidebar = { sections: new Set<string>(), nodeTypes: new Set<string>() };

  function viewOf(extension: SourceExtension, options: ViewOptions = {}): string {
    const { hasFixedUrl, storesValue, path: wanted } = options;
    if (extension.view) return toUrl(hasFixedUrl ? extension.view : output.hashedCopy(extension.view));
    bundled.push({ extension });
    // A path that leaves the plugin's folder may lead back into it.
    const own = wanted && posix.relative(`/${folder}`, `/${folder}/${wanted}`);
    const path = own ? takePlace(own, extension, source.extensions, output) : viewPath(extension);
    if (storesValue) editorViews.push(`${folder}/${path}`);
    // C# may name this view, so neither its URL nor its content ever changes.
    const markup = `<div ${rootAttribute(folder)}="${escapeHtml(extension.alias)}"></div>\n`;
    return toUrl(output.add(path, markup));
  }
  const lists = declareExtensions(
    source,
    {
      labels,
      viewOf,
      warn,
      addBlockView: (view) => blockViews.push(view),
      include: (extension, show) => bundled.push({ extension, show }),
      includeWith: (extension, details) => bundled.push({ extension, details }),
      requireUmbracoApi: (extension) => requireUmbracoApi(extension, config.root, graph),
      runFirst(module) {
        const obstacle = findObstacle([module], config.root, graph);
        if (obstacle) warn(`Absent on Umbraco 8-13: the effects of importing ${module}, as ${obstacle}.`);
        else effects.push(module);
      },
      addWorkspace: (entityType, { alias }) => workspaces.push({ entityType, markup: escapeHtml(alias) }),
      addToSidebar({ sections = [], nodeTypes = [] }) {
        for (const section of sections) sidebar.sections.add(section.toLowerCase());
        for (const nodeType of nodeTypes) sidebar.nodeTypes.add(nodeType);
      },
    },
    (extension) => requireImports(extension, config.root, graph),
  );

  const scripts = legacy?.scripts.map((path) => output.hashedCopy(path)) ?? [];
  if (bundled.length > 0) {
    const extensions = bundled.map(({ extension }) => extension);
    const usesUmbracoApi =
      bundled.some(({ extension, details }) => extension.apiFile ?? details) ||
      reachesUmbraco([...effects, ...extensions.flatMap(listClassicModules)], graph);
    const hasSidebar = sidebar.sections.size + sidebar.nodeTypes.size > 0;
    const code = await bundleForClassic(config, { folder, bundled, effects, usesUmbracoApi, hasSidebar });
    const loader = writeLoader({
      folder,
      isEager: extensions.some(({ type }) => startsWithBackoffice(type)),
      editorViews,
      blockViews,
      workspaces,
      sidebar: hasSidebar
        ? { sections: [...sidebar.sections], nodeTypes: [...sidebar.nodeTypes] }
        : undefined,
      bundle: output.addHashed('classic/bundle.min.js', code),
      uuiScript: output.addHashed('classic/uui.min.js', await readDependency('@umbraco-ui/uui')),
      uuiStyles: output.addHashed(
        'classic/uui.css',
        await readDependency('@umbraco-ui/uui-css/dist/custom-properties.css'),
      ),
    });
    scripts.unshift(output.addHashed('classic/loader.js', loader));
  } else if (blockViews.length > 0) {
    scripts.unshift(output.addHashed('classic/loader.js', writeBlockLoader(blockViews)));
  }

  dropBreakingApps(output, warn);
  for (const [culture, xml] of labels.files) output.add(`lang/${culture}.xml`, xml);
  const telemetry = fields['allowPackageTelemetry'] ?? fields['allowTelemetry'];
  if (telemetry !== undefined && !/^(true|false)$/i.test(String(telemetry)))
    warn('"allowPackageTelemetry" must be true or false. Umbraco 8-13 get false.');
  const manifest = {
    name,
    id: fields['id'],
    version: fields['version'],
    allowPackageTelemetry: telemetry === undefined ? undefined : /^true$/i.test(String(telemetry)),
    bundleOptions: 'None',
    javascript: scripts.map(toUrl),
    css: legacy?.styles.map((path) => toUrl(output.hashedCopy(path))) ?? [],
    ...lists,
  };
  output.add('package.manifest', JSON.stringify(manifest, null, 2));
}

const viewPath = ({ alias }: SourceExtension): string =>
  `classic/${alias.replace(/[^\w.-]/gu, (odd) => `_${odd.codePointAt(0)}`)}.html`;

async function readDependency(specifier: string): Promise<string> {
  const text = await readFile(createRequire(import.meta.url).resolve(specifier), 'utf8');
  return text.replace(/^\/\/# sourceMappingURL=.*/m, '');
}
