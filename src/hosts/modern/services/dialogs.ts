import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { html } from '@umbraco-cms/backoffice/external/lit';
import { defineUnique } from '../../../dom/define-unique.js';
import type { Dialogs } from '../../../services/dialogs.js';
import type { Http } from '../../../services/http.js';
import { createOpen } from '../../../services/dialog-parts/create-open.js';
import { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Presence } from '../../../services/presence.js';
import { loadModal, type Plugin } from '../../shared/plugin.js';
import { globalContext } from '../global-contexts.js';
import type { UmbracoElement } from '../umbraco.js';
import { createPickers, type OpenModal } from './pickers.js';

let frameModal: string | undefined;

/** The alias of the modal that shows the frame in its data. It is registered on first use. */
function frameModalOf(plugin: Plugin): string {
  if (frameModal) return frameModal;
  class FrameModal extends HTMLElement {
    declare data: { frame: HTMLElement };
    connectedCallback(): void {
      this.style.cssText =
        'display:block;position:relative;height:100%;border-radius:var(--uui-border-radius);box-shadow:var(--uui-shadow-depth-5)';
      this.append(this.data.frame);
      focusFrame(this.data.frame);
    }
  }
  frameModal = defineUnique(`${plugin.name}-dialog`, FrameModal);
  umbExtensionsRegistry.register({
    type: 'modal',
    alias: frameModal,
    name: frameModal,
    elementName: frameModal,
  });
  return frameModal;
}

/** One root's dialogs, on Umbraco's modal manager. */
export function createDialogs(root: UmbracoElement, plugin: Plugin, http: Http, presence: Presence): Dialogs {
  const manager = globalContext(root, 'UmbModalManagerContext');

  const openModal: OpenModal = async <Value>(
    token: object | string,
    options: object,
    pending = new PendingDialog<unknown>().cancelWith(presence.signal),
  ) => {
    const modals = await manager;
    if (pending.signal.aborted) return undefined;
    const modal = modals.open(root, token, options);
    modal.onSubmit().then((value) => pending.end({ value }), pending.cancel);
    pending.onEnd(() => modal.reject());
    // 14 leaves modals open when the user navigates (modal-manager.context.ts). A picker may add a route of its own
    // below the page's, which is no departure.
    const { pathname } = location;
    const cancelIfElsewhere = (): void => {
      if (!location.pathname.startsWith(pathname)) pending.cancel();
    };
    addEventListener('changestate', cancelIfElsewhere, { signal: pending.signal });
    return pending.result as Promise<{ value: Value } | undefined>;
  };

  return {
    async confirm({ headline, message, confirmLabel, cancelLabel, danger }) {
      // Umbraco would show a string as HTML, and translate any #word in it or in a headline (confirm-modal.element.ts).
      // It leaves a template alone.
      const content = html`<span slot="headline">${headline}</span>${message}`;
      const data = { content, confirmLabel, cancelLabel, color: danger ? 'danger' : 'positive' };
      const submitted = await openModal('Umb.Modal.Confirm', { data, modal: { type: 'dialog' } });
      return submitted !== undefined;
    },
    open: createOpen(
      presence,
      (alias) => loadModal(plugin, alias),
      (frame, { type = 'dialog', size = 'small' }, pending) => {
        if (type === 'dialog') frame.style.minWidth = 'min(400px, 90vw)';
        void openModal(frameModalOf(plugin), { data: { frame }, modal: { type, size } }, pending);
      },
    ),
    ...createPickers(openModal, http),
  };
}
