import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import { defineCondition } from './condition.js';

/**
 * A global context for Umbraco 14, whose Block List checks `forContentTypeAlias` before it knows the block's type,
 * and never again (block-list-entry.element.ts). There this turns the filter into a condition, which can wait.
 */
export function defineLateFilter({ name, extensions }: Plugin): new () => object {
  function replaceFilters(): void {
    const condition = `${name}.Bridge.BlockAlias`;
    umbExtensionsRegistry.register({ type: 'condition', alias: condition, name, api: defineCondition() });
    for (const { manifest } of extensions) {
      const registered = umbExtensionsRegistry.getByAlias(manifest.alias);
      if (registered?.type !== 'blockEditorCustomView' || !registered['forContentTypeAlias']) continue;
      const { forContentTypeAlias, ...view } = registered;
      const conditions = [
        view['conditions'] ?? [],
        { alias: condition, aliases: [forContentTypeAlias].flat() },
      ];
      umbExtensionsRegistry.unregister(manifest.alias);
      umbExtensionsRegistry.register({ ...view, conditions: conditions.flat() });
    }
  }

  void customElements.whenDefined('umb-block-list-entry').then(({ prototype }) => {
    // From 15 a block has a key.
    if ('contentUdi' in prototype) replaceFilters();
  });
  return class {
    destroy(): void {}
  };
}
