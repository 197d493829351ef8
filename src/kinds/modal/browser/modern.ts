import { defineUnique } from '../../../dom/define-unique.js';
import type { Dialog } from '../../../services/dialogs.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';
import { Root } from '../../../hosts/modern/root.js';
import type { ModalContext } from '../../../hosts/modern/umbraco.js';

/** The element for a modal that Umbraco's modal manager opens. The author's element may use either API. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class ModalRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);
    declare data: unknown;
    declare modalContext: ModalContext;

    protected override prepare(element: HTMLElement): void {
      const { data, modalContext } = this;
      const dialog: Dialog<unknown, unknown> = {
        data,
        submit(result) {
          modalContext.setValue(result);
          modalContext.submit();
        },
        cancel: () => modalContext.reject(),
      };
      Object.assign(element, { data, modalContext, dialog });
    }
  }
  defineUnique(`${alias}-root`, ModalRoot);
  return ModalRoot;
}
