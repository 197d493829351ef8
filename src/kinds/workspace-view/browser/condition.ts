import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { findCompanions } from '../../../hosts/modern/companions.js';
import { type ControllerHost, type EditingWorkspace, watchContext } from '../../../hosts/modern/umbraco.js';
import type { Manifest, Plugin } from '../../../hosts/shared/plugin.js';
import type { FactoryApp, FactoryFilter } from '../../../services/requests/companion.js';
import { askFactories } from './ask-factories.js';
import { factoryAnswer } from './factory-answers.js';

interface ConditionOptions {
  readonly config: FactoryFilter;
  onChange(isPermitted: boolean): void;
}

/** Umbraco's controller for one extension in one place (base-extension-initializer.controller.ts). */
type Initializer = ControllerHost & { readonly manifest: Manifest };

/** For each value of Umbraco 13's `ContentAppBadgeType.cs` but the default, by name and by number. */
const BADGE_COLORS: Readonly<Record<string, string>> = {
  warning: 'warning',
  1: 'warning',
  alert: 'danger',
  2: 'danger',
};

function matches({ alias, view }: FactoryApp, match: string): boolean {
  const path = `/${view}`.toLowerCase().replace(/\?.*/, '');
  return alias === match || (/\.html$/i.test(match) && path.endsWith(`/${match.toLowerCase()}`));
}

/** Gives a view's tab the app's name, icon and badge. Umbraco reads the first two as the tab appears. */
function dressTab(
  workspace: EditingWorkspace,
  { alias, meta = {} }: Manifest,
  app: FactoryApp | undefined,
): void {
  if (app?.name) Reflect.set(meta, 'label', app.name);
  if (app?.icon) Reflect.set(meta, 'icon', app.icon);
  const hints = workspace.view?.hints;
  const unique = `${alias}.Badge`;
  if (!app?.badge) return hints?.removeOne(unique);
  const { count, type } = app.badge;
  const color = BADGE_COLORS[String(type).toLowerCase()] ?? 'default';
  hints?.addOne({ unique, path: [alias], text: count ? String(count) : '', color });
}

/** A condition that passes while one of the plugin's content app factories returns the app, for this user and item. */
export function defineCondition({ name }: Plugin): new (host: never, options: ConditionOptions) => object {
  return class extends UmbControllerBase {
    readonly config: FactoryFilter;
    permitted = false;

    constructor(host: Initializer, { config, onChange }: ConditionOptions) {
      super(host);
      this.config = config;
      const { manifest } = host;
      const companions = findCompanions(name);
      const [keyAlias, newAlias, savedAlias] = [Symbol(), Symbol(), Symbol()];
      let latest: Promise<FactoryApp[]> | undefined;
      let item: string | null | undefined;

      const decide = (isPermitted: boolean): void => {
        if (isPermitted === this.permitted) return;
        this.permitted = isPermitted;
        onChange(isPermitted);
      };

      const ask = async (workspace: EditingWorkspace): Promise<void> => {
        // The answer for one item says nothing of the next.
        if (item !== workspace.getUnique?.()) decide(false);
        item = workspace.getUnique?.();
        const asking = (latest = askFactories(this, workspace, companions));
        const app = (await asking).find((candidate) => matches(candidate, config.match));
        if (asking !== latest) return;
        factoryAnswer(workspace, manifest.alias).set(app);
        dressTab(workspace, manifest, app);
        decide(!!app);
      };

      watchContext(this, 'UmbWorkspaceContext', (workspace) => {
        if (companions.length === 0)
          return decide(!!config.withoutCompanion?.includes(workspace.getEntityType()));
        const askAgain = (): void => void ask(workspace);
        this.observe(workspace.unique, askAgain, keyAlias);
        this.observe(workspace.isNew, askAgain, newAlias);
        // 8-13 run the factories for the answer to each save.
        this.observe(workspace._data?.persisted, askAgain, savedAlias);
      });
    }
  };
}
