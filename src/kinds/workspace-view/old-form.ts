import { absent } from '../../tooling/model/absent.js';
import { DECIDED_BY_CODE, type OldForm } from '../../tooling/model/old-form.js';
import { NOT_IN_FILES } from '../shared/parts.js';
import { readContentAppFactory } from './from-csharp.js';
import type { OldContentApp } from './old-content-app.js';
import { translateContentApp } from './old-translate.js';

/** How old plugins declare content apps. */
export const oldContentApps: OldForm<OldContentApp> = {
  noun: 'content app',
  isAliasStored: false,
  inManifest: { list: 'contentApps', read: ({ contentApps }) => contentApps },
  inCSharp: { read: readContentAppFactory },
  inFiles: NOT_IN_FILES,
  flag: {
    name: 'workspace-view',
    keys: ['icon', 'weight', 'show'],
    help: ['<file>[,key=…]', 'Keys: alias, label, icon, weight, show (such as +content/*).'],
    read: (flag, { basics, title, old, sibling }) => ({
      ...basics,
      name: flag.one('label') ?? old?.name ?? title,
      icon: flag.one('icon') ?? old?.icon,
      weight: flag.weight(old?.weight ?? 0),
      show: flag.all('show') ?? sibling?.show ?? ['+content/*'],
      ...(old?.factory && {
        factory: { ...old.factory, isNarrowed: !!flag.all('show') || old.factory.isNarrowed },
      }),
    }),
  },
  audience: {
    usersOf: ({ show }) => show.filter((rule) => /role\//i.test(rule) || rule === DECIDED_BY_CODE),
    placesOf: ({ show }) => show,
    // The companion runs factories, and not the code that hides what they return.
    closed: { show: [DECIDED_BY_CODE], factory: undefined },
    filter: /\.ContentApps\s*(=(?![=>])|\??\.Remove)/,
    manifestFilter: /\bIManifestFilter\b[^]*?(\.Show\s*=(?![=>])|\.(Remove\w*|Clear)\()/,
  },
  review: absent('The checks that every view gets are enough.'),
  viewOf: ({ view }) => view,
  settingsOf: () => [],
  translate: translateContentApp,
};
