import { POLL_ICON, POLL_PICKER_MODAL_ALIAS } from '../constants.js';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'propertyEditorUi',
    alias: 'Polls.Picker',
    name: 'Poll picker',
    element: () => import('./picker.element.js'),
    meta: {
      label: 'Poll',
      icon: POLL_ICON,
      group: 'pickers',
      propertyEditorSchemaAlias: 'Umbraco.Plain.String',
      supportsReadOnly: true,
    },
  },
  {
    type: 'modal',
    alias: POLL_PICKER_MODAL_ALIAS,
    name: 'Poll picker modal',
    element: () => import('./picker-modal.element.js'),
  },
];
