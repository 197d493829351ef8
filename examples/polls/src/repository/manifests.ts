import { POLL_REPOSITORY_ALIAS } from '../constants.js';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'repository',
    alias: POLL_REPOSITORY_ALIAS,
    name: 'Poll repository',
    api: () => import('./poll.repository.js'),
  },
  {
    type: 'globalContext',
    alias: 'Polls.Store',
    name: 'Poll store',
    api: () => import('./poll.store.js'),
  },
];
