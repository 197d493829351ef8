import { toClassicSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';
import { controllerSource } from './controller-source.js';
import { listDeclaredTrees } from './declared-trees.js';
import { itemSource } from './item-source.js';
import { Tree } from './tree.js';

/** The attributes of `umb-tree` that say what it shows. */
export interface TreeChoice {
  section?: string;
  treealias?: string;
  isdialog?: string;
  customtreeparams?: string;
}

/** The trees for an `umb-tree`: the one with its alias, or else all of its section's. */
export function createViewTrees(
  app: App,
  { section = '', treealias, isdialog, customtreeparams = '' }: TreeChoice,
): Tree[] {
  const changed = (): void => void app.$rootScope.$evalAsync();
  const wanted = (treealias || section).toLowerCase();
  if (wanted === 'content' || wanted === 'media')
    return [new Tree(itemSource(app, wanted, customtreeparams), changed)];

  const declared = listDeclaredTrees().filter(
    ({ meta }) => (treealias ? meta.tree : toClassicSection(meta.section)).toLowerCase() === wanted,
  );
  if (declared.length === 0) {
    throw new UnsupportedError(
      `<umb-tree> for "${treealias || section}"`,
      'It shows content, media, and each tree that has a treeController in umbraco-package.json.',
    );
  }
  const extra = `use=${isdialog && isdialog !== 'false' ? 'dialog' : 'main'}&${customtreeparams}`;
  return declared.map(({ meta }) => {
    const asker = { services: app.services, companions: app.plugin.findCompanions(meta.folder) };
    return new Tree(controllerSource(meta, asker, extra), changed);
  });
}
