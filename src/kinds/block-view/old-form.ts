import { absent } from '../../tooling/model/absent.js';
import type { OldForm } from '../../tooling/model/old-form.js';
import type { OldBlockView } from './old-block-view.js';
import { blockViewFlag } from './old-flag.js';
import { readBlockViews } from './old-links.js';
import { blockScope } from './old-scope.js';
import { translateBlockView } from './old-translate.js';

/** How old sites give their blocks views. */
export const oldBlockViews: OldForm<OldBlockView> = {
  noun: 'block view',
  isAliasStored: false,
  inManifest: absent('Only a data type names one.'),
  inCSharp: absent('Only a data type names one.'),
  inFiles: { read: readBlockViews },
  flag: blockViewFlag,
  audience: absent('Whoever sees the block sees its view.'),
  review: absent('The checks that every view gets are enough.'),
  scope: blockScope,
  viewOf: ({ view }) => view,
  settingsOf: () => [],
  translate: translateBlockView,
};
