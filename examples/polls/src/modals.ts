import { UmbModalToken } from '@umbraco-cms/backoffice/modal';
import type { Poll } from './store.js';

const modal = { type: 'sidebar', size: 'small' } as const;

export const POLL_EDITOR_MODAL = new UmbModalToken<object, Poll>('Polls.EditorModal', { modal });
export const POLL_PICKER_MODAL = new UmbModalToken<object, { unique: string }>('Polls.PickerModal', {
  modal,
});
