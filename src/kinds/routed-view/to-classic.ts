import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { sameText } from '../../tooling/read/letter-case.js';

/** Puts a view where the route of Umbraco 8-13 looks for it (navigation.service.js). An old view is there already. */
export function declareRoutedView(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, meta, view } = extension;
  const path = `backoffice/${String(meta['tree'])}/${String(meta['method'])}.html`;
  if (!view) builder.viewOf(extension, { path });
  else if (!sameText(view, path))
    builder.warn(`Umbraco 8-13 look for the routed view ${alias} at ${path}. Move ${view} there.`);
}
