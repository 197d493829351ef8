import { KINDS } from '../../../kinds/index.js';
import type { HelperExtension } from '../../model/modern-form.js';
import type { SourceExtension } from '../../model/source-extension.js';

/** The extensions of the bridge's own that some of a plugin's extensions need on Umbraco 14+. */
export function listHelpers(extensions: readonly SourceExtension[]): HelperExtension[] {
  return KINDS.flatMap(({ type, modern, validation }) => {
    // An element that is built already does not run through the bridge.
    const served = extensions.filter(
      (extension) =>
        extension.type === type &&
        extension.inBundle?.isServed !== false &&
        (validation.element !== 'required' || hasOwnElement(extension)),
    );
    return modern.helpers.filter((helper) => served.some(helper.isNeededBy));
  });
}

/** Whether an extension has a module or an AngularJS view that the bridge shows. */
export const hasOwnElement = ({ view, elementFile }: SourceExtension): boolean => !!(view ?? elementFile);

/** A helper as an extension of the plugin in `folder`, without its `api`. */
export function toExtension({ type, name, conditions }: HelperExtension, folder: string): SourceExtension {
  const manifest = { type, alias: `${folder}.Bridge.${name}`, name: `${folder} (${name})`, conditions };
  return {
    ...manifest,
    weight: 0,
    meta: {},
    classic: {},
    isModernOnly: true,
    isInCSharp: false,
    manifest,
    sources: {},
  };
}
