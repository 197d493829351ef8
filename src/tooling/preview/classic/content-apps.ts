import { isShowRule } from '../../read/classic-faults.js';
import type { ClassicContext } from './context.js';
import { CONTENT_TYPES, type EntityType } from './entities.js';
import { USER_GROUP } from './session-api.js';

/** Umbraco's own Content tab, which every document and media item has. */
export const editorApp = (
  part: 'content' | 'media',
): { alias: string; weight: number } & Record<string, unknown> => ({
  alias: 'umbContent',
  name: 'Content',
  icon: 'icon-document',
  view: `views/${part}/apps/content/content.html`,
  weight: -100,
});

/** The apps of a document or media item: Umbraco's editor, and the plugins' whose `show` rules allow them. */
export async function listContentApps(context: ClassicContext, type: EntityType): Promise<object[]> {
  const part = type === 'document' ? 'content' : 'media';
  const subject = `${part}/${CONTENT_TYPES[type].alias}`;
  const plugins = (await context.declarations()).contentApps
    .filter(({ show }) => isShown(show, subject))
    .map(({ alias, name, icon = 'icon-document', view, weight }) => ({ alias, name, icon, view, weight }));
  return [editorApp(part), ...plugins]
    .sort((a, b) => a.weight - b.weight)
    .map((app) => ({ ...app, active: false, viewModel: null, badge: null }));
}

/** Roles and types are judged apart. For each, the first rule that matches decides, and having no rules allows all. */
function isShown(show: readonly string[], subject: string): boolean {
  const illegal = show.find((rule) => !isShowRule(rule));
  if (illegal !== undefined)
    throw new Error(
      `A content app has the rule "${illegal}", with which Umbraco opens no item. Write it like "+content/blogPost".`,
    );
  const rules = show.map((rule) => ({
    allows: !rule.startsWith('-'),
    target: rule.replace(/^[+-]/, '').toLowerCase(),
  }));
  return [`role/${USER_GROUP}`, subject.toLowerCase()].every((actual) => {
    const relevant = rules.filter(({ target }) => target.startsWith('role/') === actual.startsWith('role/'));
    const match = relevant.find(({ target }) => target === actual || target === actual.replace(/\/.*/, '/*'));
    return match?.allows ?? relevant.length === 0;
  });
}
