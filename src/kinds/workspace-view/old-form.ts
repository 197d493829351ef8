import { absent } from '../../tooling/model/absent.js';
import { DECIDED_BY_CODE, type OldForm } from '../../tooling/model/old-form.js';
import type { Translation } from '../../tooling/model/translation.js';
import { toPathname } from '../shared/entry-fields.js';
import { NOT_IN_FILES } from '../shared/parts.js';
import { readContentAppFactory } from './from-csharp.js';
import type { OldContentApp } from './old-content-app.js';
import { toShowConditions } from './to-show-conditions.js';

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
    }),
  },
  audience: {
    usersOf: ({ show }) => show.filter((rule) => /role\//i.test(rule) || rule === DECIDED_BY_CODE),
    placesOf: ({ show }) => show,
    closed: { show: [DECIDED_BY_CODE] },
    filter: /\.ContentApps\s*(=(?![=>])|\??\.Remove)/,
    manifestFilter: /\bIManifestFilter\b[^]*?(\.Show\s*=(?![=>])|\.(Remove\w*|Clear)\()/,
  },
  review: absent('The checks that every view gets are enough.'),
  viewOf: ({ view }) => view,
  settingsOf: () => [],
  translate: translateContentApp,
};

function translateContentApp(app: OldContentApp, translation: Translation): void {
  const { alias, name, icon, show } = app;
  const view = translation.requireView(app.view);
  if (!view) return;
  const groups = toShowConditions(show);
  if (!groups) {
    const cause = app.doubt ?? `no condition there matches its show rules, ${show.join(' ')}`;
    const fix = `Choose with --workspace-view ${view},show=+content/<type>, and for administrators add show=+role/admin`;
    return translation.leaveOut(view, `${cause}. ${fix}`);
  }
  const meta = { label: name, pathname: toPathname(alias), icon: icon || 'icon-document' };
  // The inverse of the weight that the build gives a content app.
  const weight = (300 - app.weight) / 2;
  for (const conditions of groups)
    translation.add({ type: 'workspaceView', alias, name, view, weight, meta, conditions });
}
