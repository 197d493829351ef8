import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { InputError } from '../../tooling/read/input-error.js';
import { ROUTE_PART } from './find-fault.js';

/**
 * Puts a view where the route of Umbraco 8-13 looks for it (navigation.service.js). An AngularJS view is left where
 * it is. `classic.folder` is the name in the tree's `[PluginController]`, if that is not the plugin's own folder.
 */
export function declareRoutedView(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, meta, view, classic } = extension;
  const { folder } = classic;
  if (folder !== undefined && (typeof folder !== 'string' || !ROUTE_PART.test(folder)))
    throw new InputError(`"classic.folder" of ${alias} must be the name of a folder in App_Plugins.`);
  const path = `backoffice/${String(meta['tree'])}/${String(meta['method'])}.html`;
  if (!view) builder.viewOf(extension, { path: folder ? `../${folder}/${path}` : path });
}
