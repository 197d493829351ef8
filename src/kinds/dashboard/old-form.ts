import { DECIDED_BY_CODE, type FlagContext, type OldForm } from '../../tooling/model/old-form.js';
import type { ViewFlag } from '../../tooling/model/view-flag.js';
import { NOT_IN_FILES } from '../shared/parts.js';
import { doubtRouteParams } from '../shared/route-params.js';
import { readDashboardClass } from './from-csharp.js';
import type { OldDashboard } from './old-dashboard.js';
import { translateDashboard } from './to-modern.js';

/** How old plugins declare dashboards. */
export const oldDashboards: OldForm<OldDashboard> = {
  noun: 'dashboard',
  isAliasStored: false,
  inManifest: { list: 'dashboards', read: ({ dashboards }) => dashboards },
  inCSharp: { read: readDashboardClass },
  inFiles: NOT_IN_FILES,
  flag: {
    name: 'dashboard',
    keys: ['section', 'weight', 'access'],
    help: ['<file>[,key=value]', 'Keys: alias, label, section, weight, access (all or admin).'],
    read: readFlag,
  },
  audience: {
    usersOf: ({ access }) => access,
    placesOf: ({ sections }) => sections,
    closed: { access: [{ deny: DECIDED_BY_CODE }] },
    filter: /\b(SendingDashboardsNotification|SendingDashboardSlimModel)\s*(>|\+=)|\.Dashboards\s*=(?![=>])/,
    manifestFilter: /\bIManifestFilter\b[^]*?(\.(AccessRules|Sections)\s*=(?![=>])|\.(Remove\w*|Clear)\()/,
  },
  review: { notes: () => [], doubts: doubtRouteParams },
  viewOf: ({ view }) => view,
  settingsOf: () => [],
  translate: translateDashboard,
};

function readFlag(flag: ViewFlag, { basics, title, old, sibling }: FlagContext<OldDashboard>): OldDashboard {
  const access = flag.one('access', /^(all|admin)$/, '"all" or "admin"');
  const givenRules = access === 'admin' ? [{ grant: 'admin' }] : [];
  // The language files may have a label for an alias that the author chose.
  const isAliasMadeUp = !old && !flag.one('alias');
  return {
    ...basics,
    label: flag.one('label') ?? (isAliasMadeUp ? title : old?.label),
    sections: flag.all('section') ?? old?.sections ?? ['content'],
    weight: flag.weight(old?.weight ?? 100),
    access: access ? givenRules : (sibling?.access ?? []),
  };
}
