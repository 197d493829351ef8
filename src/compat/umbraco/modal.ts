import { UmbModalToken } from '@umbraco-cms/backoffice/modal';
import {
  CONFIRM_ALIAS,
  type ControllerHost,
  type ModalArguments,
  openModal,
} from './contexts/modal-manager.js';

/** The token of Umbraco 17's `confirm-modal.token.ts`. On 8-13 it opens their own confirm overlay. */
export const UMB_CONFIRM_MODAL = /* @__PURE__ */ new UmbModalToken(CONFIRM_ALIAS);

/**
 * Opens a modal, and gives its value or rejects if it is cancelled, as Umbraco 17's `open-modal.controller.ts`
 * does.
 */
export async function umbOpenModal(
  host: ControllerHost,
  token: UmbModalToken | string,
  args?: ModalArguments,
): Promise<unknown> {
  return openModal(host, token, args).onSubmit();
}

/** Asks the user to confirm, and rejects if they do not, as Umbraco 17's `confirm-modal.controller.ts` does. */
export function umbConfirmModal(host: ControllerHost, data: object): Promise<unknown> {
  return umbOpenModal(host, CONFIRM_ALIAS, { data });
}

/** The token of Umbraco 17's `discard-changes-modal.token.ts`. On 8-13 it asks in their own words. */
export const UMB_DISCARD_CHANGES_MODAL = /* @__PURE__ */ new UmbModalToken(CONFIRM_ALIAS, {
  data: {
    headline: '#prompt_unsavedChanges',
    content: '#prompt_unsavedChangesWarning',
    confirmLabel: '#prompt_discardChanges',
    cancelLabel: '#prompt_stay',
    color: 'danger',
  },
});
