export const manifests: UmbExtensionManifest[] = [
  {
    type: 'localization',
    alias: 'Polls.English',
    name: 'English',
    js: () => import('./en.js'),
    meta: { culture: 'en' },
  },
];
