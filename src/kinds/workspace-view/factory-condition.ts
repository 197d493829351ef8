import type { FactoryFilter } from '../../services/requests/companion.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import type { HelperExtension } from '../../tooling/model/modern-form.js';
import type { Condition } from '../../tooling/model/source-extension.js';

const browser = browserModules<{
  './browser/condition.js': typeof import('./browser/condition.js');
}>(import.meta.url);

const ALIAS = 'LitBridge.Condition.ContentAppFactory';

/** The condition that leaves it to an `IContentAppFactory`, through the C# companion, who sees a view and where. */
export const askFactory = (filter: FactoryFilter): Condition => ({ alias: ALIAS, ...filter });

/** That condition's code. Each plugin has its own under another alias, as it asks the plugin's own companions. */
export const FACTORY_CONDITION: HelperExtension = {
  type: 'condition',
  name: 'ContentAppFactory',
  writtenAs: ALIAS,
  conditions: [],
  api: browser('./browser/condition.js', 'defineCondition'),
  isNeededBy: ({ conditions }) => conditions.some(({ alias }) => alias === ALIAS),
};

/** What is wrong with that condition in an entry of umbraco-package.json. */
export function findConditionFault({
  conditions = [],
}: Readonly<Record<string, unknown>>): string | undefined {
  for (const { alias, match, withoutCompanion = [] } of conditions as Record<string, unknown>[]) {
    if (alias !== ALIAS) continue;
    if (typeof match !== 'string' || !match)
      return `${ALIAS} needs a "match". Give the alias of the content app that the factory returns`;
    if (!Array.isArray(withoutCompanion))
      return '"withoutCompanion" must be a list of entity types, such as ["document"]';
  }
  return undefined;
}
