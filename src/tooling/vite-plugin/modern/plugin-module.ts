import { treeController, treeMenu } from '../../../kinds/all.js';
import { kindFor } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import { browserModules } from '../../model/browser-export.js';
import { type SourceExtension, staysInBundle } from '../../model/source-extension.js';
import { fileModule, writeImport } from '../generated-code.js';
import { type TableRow, writePluginTable } from '../plugin-table.js';
import type { SourcePackage } from '../source-package.js';
import { rootOf } from './entries.js';

const browser = browserModules<{
  '../../../compat/angular/provide-angular.js': typeof import('../../../compat/angular/provide-angular.js');
  '../../../compat/angular/optional/anchors.js': typeof import('../../../compat/angular/optional/anchors.js');
  '../../../compat/angular/optional/breadcrumbs.js': typeof import('../../../compat/angular/optional/breadcrumbs.js');
  '../../../compat/angular/optional/editors.js': typeof import('../../../compat/angular/optional/editors.js');
  '../../../compat/angular/optional/date-picker.js': typeof import('../../../compat/angular/optional/date-picker.js');
  '../../../compat/angular/optional/moment.js': typeof import('../../../compat/angular/optional/moment.js');
  '../../../compat/angular/optional/saving.js': typeof import('../../../compat/angular/optional/saving.js');
  '../../../compat/angular/optional/screen-styles.js': typeof import('../../../compat/angular/optional/screen-styles.js');
  '../../../compat/angular/optional/signalr.js': typeof import('../../../compat/angular/optional/signalr.js');
  '../../../compat/angular/optional/trees.js': typeof import('../../../compat/angular/optional/trees.js');
  '../../../compat/angular/optional/underscore.js': typeof import('../../../compat/angular/optional/underscore.js');
  '../../../compat/angular/optional/view-scripts.js': typeof import('../../../compat/angular/optional/view-scripts.js');
  '../../../hosts/modern/companions.js': typeof import('../../../hosts/modern/companions.js');
}>(import.meta.url);

/** The source of the module that has the plugin's table for Umbraco 14+. */
export function writePluginModule({ folder, extensions, legacy }: SourcePackage): string {
  const rows = extensions
    .filter((extension) => rootOf(extension) && !staysInBundle(extension))
    .map((extension): TableRow => ({ extension, load: writeLoad(folder, extension) }));
  if (!legacy) return `export const plugin = ${writePluginTable(folder, rows)};`;

  const { libraries, treeViews: _, ...facts } = legacy;
  const hasTrees = extensions.some(({ type }) => type === treeController.type || type === treeMenu.type);
  const loaders = [...new Set(hasTrees ? [...libraries, 'trees' as const] : libraries)].map((name) => {
    const { file } = browser(`../../../compat/angular/optional/${name}.js`, 'install');
    return `() => import(${fileModule(file)})`;
  });
  const described = `{ ...${JSON.stringify({ folder, ...facts })}, libraries: [${loaders.join()}], findCompanions }`;
  return [
    writeImport(browser('../../../compat/angular/provide-angular.js', 'provideAngular'), 'provideAngular'),
    writeImport(browser('../../../hosts/modern/companions.js', 'findCompanions'), 'findCompanions'),
    `export const plugin = ${writePluginTable(folder, rows, [`provideAngular(${described})`])};`,
  ].join('\n');
}

function writeLoad(folder: string, { type, view, elementFile }: SourceExtension): string {
  const define = ifPresent(kindFor(type).angularView);
  if (!view || !define) return `import(${fileModule(elementFile!)})`;
  const element = `define(${JSON.stringify(folder)}, ${JSON.stringify(view)})`;
  return `import(${fileModule(define.file)}).then(({ ${define.name}: define }) => ({ element: ${element} }))`;
}
