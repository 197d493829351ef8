import { UmbModalToken } from '@umbraco-cms/backoffice/modal';
import { POLL_PICKER_MODAL_ALIAS } from '../constants.js';

export const POLL_PICKER_MODAL = new UmbModalToken<object, { unique: string }>(POLL_PICKER_MODAL_ALIAS, {
  modal: { type: 'sidebar', size: 'small' },
});
