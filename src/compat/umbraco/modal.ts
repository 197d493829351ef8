import { UmbModalToken } from '@umbraco-cms/backoffice/modal';
import {
  CONFIRM_ALIAS,
  type ControllerHost,
  type ModalArguments,
  openModal,
} from './contexts/modal-manager.js';

export const UMB_CONFIRM_MODAL = /* @__PURE__ */ new UmbModalToken(CONFIRM_ALIAS);

export async function umbOpenModal(
  host: ControllerHost,
  token: UmbModalToken | string,
  args?: ModalArguments,
): Promise<unknown> {
  return openModal(host, token, args).onSubmit();
}

export function umbConfirmModal(host: ControllerHost, data: object): Promise<unknown> {
  return umbOpenModal(host, CONFIRM_ALIAS, { data });
}
