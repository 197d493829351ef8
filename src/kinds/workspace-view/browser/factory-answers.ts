import { WritableObserved } from '../../../services/observed.js';
import type { FactoryApp } from '../../../services/requests/companion.js';

type Answer = WritableObserved<FactoryApp | undefined>;

const answers = new WeakMap<object, Map<string, Answer>>();

/** What a factory has last returned for the view with an alias, in one workspace. Its condition sets it. */
export function factoryAnswer(workspace: object, alias: string): Answer {
  const own = answers.get(workspace) ?? new Map<string, Answer>();
  answers.set(workspace, own);
  if (!own.has(alias)) own.set(alias, new WritableObserved<FactoryApp | undefined>(undefined));
  return own.get(alias)!;
}
