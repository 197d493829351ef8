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
import { globalContext, type UmbracoElement } from '../umbraco.js';
import { createPickers } from './pickers.js';

/** Opens one of Umbraco's modals, and gives its value, boxed, if it was submitted. */
export type OpenModal = <Value>(
  token: object | string,
  options: object,
  pending?: PendingDialog<unknown>,
) => Promise<{ value: Value } | undefined>;

let frameModal: string | undefined;

/** The modal that shows the frame in its data. */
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
    // 14 leaves modals open when the user navigates. A picker may add a route of its own below the page's.
    const { pathname } = location;
    addEventListener('changestate', () => location.pathname.startsWith(pathname) || pending.cancel(), {
      signal: pending.signal,
    });
    return pending.result as Promise<{ value: Value } | undefined>;
  };

  return {
    async confirm({ headline, message, confirmLabel, cancelLabel, danger }) {
      // As strings, the content would be HTML and both would have their #words translated.
      const content = html`<span slot="headline">${headline}</span>${message}`;
      const data = { content, confirmLabel, cancelLabel, color: danger ? 'danger' : 'positive' };
      return !!(await openModal('Umb.Modal.Confirm', { data, modal: { type: 'dialog' } }));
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
