import { basename, dirname } from 'node:path';
import { kindFor } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import type { WrappedExtension } from '../../model/translation.js';
import { wayTo } from './disk.js';
import type { OldSite } from './old-site.js';

/** How many views and other extensions there are of each kind, such as `2 dashboards, 44 block views`. */
export function countExtensions(extensions: readonly WrappedExtension[]): string {
  // A block's view is declared once for each data type in which it differs.
  const distinct = new Map(extensions.map((one) => [`${one.type} ${one.view ?? one.alias}`, one]));
  const nouns = [...distinct.values()].map(({ type }) => ifPresent(kindFor(type).old)?.noun ?? type);
  const counts = [...new Set(nouns)].map((noun) => {
    const count = nouns.filter((other) => other === noun).length;
    return `${count} ${noun}${count > 1 ? 's' : ''}`;
  });
  return counts.join(', ');
}

/** Lines that list the folders which are left out, if there are any. */
export function listLeftOut({ folders }: OldSite): string[] {
  const lines = folders.flatMap(({ name, reason }) => (reason ? [`  ${name}: ${reason}`] : []));
  return lines.length > 0 ? ['', 'Left out (--include <folder> wraps one):', ...lines] : [];
}

/** Lines that say where in the site each written folder goes. An old manifest that stayed would load its files twice. */
export function listDestinations({ root, folders }: OldSite, written: readonly string[]): string[] {
  const [own, ...others] = written.map((folder) => basename(folder));
  const byParent = new Map<string, string[]>();
  const renamed: string[] = [];
  for (const { name, places } of folders.filter(({ name }) => others.includes(name))) {
    for (const { folder: place, subfolder } of places) {
      const parent = basename(root) === 'App_Plugins' ? 'App_Plugins/' : `${wayTo(root, dirname(place))}/`;
      if (basename(place) === name && !subfolder)
        byParent.set(parent, [...(byParent.get(parent) ?? []), name]);
      else renamed.push(`  over ${wayTo(root, place)}/: the content of ${name}/${subfolder}`);
    }
  }
  const home = byParent.has('wwwroot/App_Plugins/') ? 'wwwroot/App_Plugins/' : 'App_Plugins/';
  byParent.set(home, [own!, ...(byParent.get(home) ?? [])]);
  return [
    '',
    'Copy its folders into the site, over the files that are there:',
    ...[...byParent].map(([parent, names]) => `  into ${parent}: ${names.join(', ')}`),
    ...renamed,
  ];
}
