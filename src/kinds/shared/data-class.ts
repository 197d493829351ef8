import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly } from './conditions.js';

const USERS = ['tree', 'workspace', 'entityAction'];

/** Puts a repository or a store into the bundle for 8-13, unless nothing there could use it. */
export function declareDataClass(extension: SourceExtension, builder: ClassicBuilder): void {
  if (!builder.extensions.some(({ type, isModernOnly }) => USERS.includes(type) && !isModernOnly))
    throw new Inexpressible('they have it only for a tree, a workspace or an entity action');
  if (!extension.apiFile) throw new Inexpressible('its code is not a source file');
  allowOnly(extension.conditions);
  builder.requireUmbracoApi(extension);
  builder.include(extension);
}
