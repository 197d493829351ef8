import type { Texts } from '../../read/language-file.js';

const ICON_OUTLINES = {
  add: 'M12 5v14M5 12h14',
  alert: 'M12 3l10 18H2zM12 10v5M12 18v.1',
  'arrow-left': 'M20 12H4l6-6M4 12l6 6',
  'arrow-right': 'M4 12h16l-6-6M20 12l-6 6',
  'arrow-up': 'M12 20V4l-6 6M12 4l6 6',
  'bar-chart': 'M3 21h18M6 17v-5M12 17V4M18 17V9',
  box: 'M3 7l9-4 9 4v10l-9 4-9-4zM3 7l9 4 9-4M12 11v10',
  calendar: 'M4 5h16v16H4zM4 10h16M8 3v4M16 3v4',
  check: 'M4 13l5 5L20 6',
  delete: 'M6 6l12 12M18 6L6 18',
  document: 'M6 3h8l5 5v13H6zM14 3v5h5',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  folder: 'M3 5h7l2 3h9v11H3z',
  globe: 'M12 3a9 9 0 100 18 9 9 0 000-18zM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18',
  home: 'M3 11l9-8 9 8M5 10v11h5v-6h4v6h5V10',
  info: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v6M12 7.5v.1',
  link: 'M10 7H7a5 5 0 000 10h3M14 7h3a5 5 0 010 10h-3M8 12h8',
  list: 'M9 6h12M9 12h12M9 18h12M4 6v.1M4 12v.1M4 18v.1',
  lock: 'M5 11h14v10H5zM8 11V7a4 4 0 018 0v4',
  navigation: 'M4 6h16M4 12h16M4 18h16',
  picture: 'M3 4h18v16H3zM3 17l6-6 5 5 3-3 4 4M16 8v.1',
  poll: 'M4 3v18M8 7h8M8 12h12M8 17h5',
  refresh: 'M20 12a8 8 0 11-3-6.2L20 8M20 3v5h-5',
  search: 'M10 3a7 7 0 100 14 7 7 0 000-14zM15 15l6 6',
  settings: 'M3 6h18M3 12h18M3 18h18M8 4v4M16 10v4M10 16v4',
  time: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 7v5l3 3',
  trash: 'M4 6h16M9 6V3h6v3M6 6l1 15h10l1-15M10 10v7M14 10v7',
  user: 'M12 3a4 4 0 100 8 4 4 0 000-8zM4 21a8 7 0 0116 0',
};

/** The SVG of each icon that the stand-in has, by its name. */
export const STAND_IN_ICONS: Record<string, string> = Object.fromEntries(
  Object.entries(ICON_OUTLINES).map(([name, outline]) => [
    `icon-${name}`,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${outline}" fill="none" ` +
      'stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>',
  ]),
);

/** The core keys that the stand-in needs, and those that plugins most often borrow. */
export const STAND_IN_TEXTS: Texts = {
  actions: { delete: 'Delete', remove: 'Remove' },
  buttons: { save: 'Save', saveAndPublish: 'Save and publish', select: 'Select' },
  general: {
    add: 'Add',
    cancel: 'Cancel',
    close: 'Close',
    confirm: 'Confirm',
    content: 'Content',
    create: 'Create',
    delete: 'Delete',
    edit: 'Edit',
    error: 'Error',
    loading: 'Loading',
    login: 'Login',
    name: 'Name',
    next: 'Next',
    no: 'No',
    ok: 'OK',
    previous: 'Previous',
    remove: 'Remove',
    retry: 'Retry',
    search: 'Search',
    settings: 'Settings',
    submit: 'Submit',
    yes: 'Yes',
  },
  prompt: {
    discardChanges: 'Discard changes',
    stay: 'Stay',
    unsavedChanges: 'You have unsaved changes',
    unsavedChangesWarning: 'If you leave this page, your changes will be lost.',
  },
  sections: {
    content: 'Content',
    media: 'Media',
    member: 'Members',
    packages: 'Packages',
    settings: 'Settings',
    translation: 'Translation',
    users: 'Users',
  },
};
