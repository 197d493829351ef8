import { ADD_COMPANION } from '../../services/requests/companion.js';
import { COMPUTED_VIEW } from '../../tooling/model/old-form.js';
import type { Condition } from '../../tooling/model/source-extension.js';
import type { Translation } from '../../tooling/model/translation.js';
import { ITEM_EDITORS } from '../shared/conditions.js';
import { toPathname } from '../shared/entry-fields.js';
import { askFactory } from './factory-condition.js';
import type { OldContentApp, RunningFactory } from './old-content-app.js';
import { toShowConditions } from './to-show-conditions.js';

/** Adds the workspace views for a content app, or leaves it out if it is not known who may see it. */
export function translateContentApp(app: OldContentApp, translation: Translation): void {
  const { alias, name, icon, show, factory } = app;
  if (factory && app.view === COMPUTED_VIEW)
    return translation.leaveOut(
      app.view,
      `C# computes its view. Name it with --workspace-view <file>,alias=${alias}`,
    );
  const view = translation.requireView(app.view);
  if (!view) return;
  const groups = factory ? toFactoryConditions(factory, show, view) : toShowConditions(show);
  if (!groups) {
    const cause = app.doubt ?? `no condition there matches its show rules, ${show.join(' ')}`;
    const fix = `Choose with --workspace-view ${view},show=+content/<type>, and for administrators add show=+role/admin`;
    const canAsk = app.from === 'csharp' && !translation.declared.hasCompanion;
    return translation.leaveOut(
      view,
      `${cause}. ${fix}${canAsk ? `. Or let its factory decide: ${ADD_COMPANION}, and wrap again` : ''}`,
    );
  }
  const meta = { label: name, pathname: toPathname(alias), icon: icon || 'icon-document' };
  // The inverse of the weight that the build gives a content app.
  const weight = (300 - app.weight) / 2;
  const classic = factory && { classic: { inCSharp: true } };
  for (const conditions of groups)
    translation.add({ type: 'workspaceView', alias, name, view, weight, meta, conditions, ...classic });
}

function toFactoryConditions(
  { alias, entityTypes, isNarrowed }: RunningFactory,
  show: readonly string[],
  view: string,
): Condition[][] | undefined {
  const match = alias ?? view.replace(/^\.\.\//, '');
  if (!isNarrowed)
    return [[askFactory({ match, ...(entityTypes.length > 0 && { withoutCompanion: entityTypes }) })]];
  const withoutCompanion = ITEM_EDITORS.map(({ entityType }) => entityType);
  return toShowConditions(show)?.map((conditions) => [
    ...conditions,
    askFactory({ match, withoutCompanion }),
  ]);
}
