export const POLL_ENTITY_TYPE = 'poll';
export const POLL_ROOT_ENTITY_TYPE = 'poll-root';
export const POLL_ICON = 'icon-bar-chart';

export const POLL_REPOSITORY_ALIAS = 'Polls.Repository';
export const POLL_WORKSPACE_ALIAS = 'Polls.Workspace';
export const POLL_PICKER_MODAL_ALIAS = 'Polls.PickerModal';

export const CREATE_POLL_PATH = `section/settings/workspace/${POLL_ENTITY_TYPE}/create`;
