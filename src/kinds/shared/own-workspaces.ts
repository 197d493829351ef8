import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allows, CONDITIONS, ITEM_EDITORS, withAlias } from './conditions.js';
import { ofType, toRules } from './to-rules.js';

type Declare = (extension: SourceExtension, builder: ClassicBuilder) => void;

/**
 * Declares a view, an action or a context for 8-13: in the plugin's own workspaces that its conditions allow, and
 * with `inItemEditors` for documents, media and members. It is absent if it can be in neither.
 */
export function inEitherEditor(inItemEditors: Declare): Declare {
  return (extension, builder) => {
    const fits = (workspace: string, entityType: unknown): boolean =>
      allows(extension.conditions, CONDITIONS.workspace, workspace) &&
      allows(extension.conditions, CONDITIONS.entityType, String(entityType));
    const isForContent = withAlias(extension.conditions, CONDITIONS.contentType).length > 0;
    const own = ofType(builder, 'workspace').filter(({ alias, meta }) => fits(alias, meta['entityType']));
    if (own.length === 0 || isForContent || extension.isInCSharp) return inItemEditors(extension, builder);
    if (!ITEM_EDITORS.some(({ workspace, entityType }) => fits(workspace, entityType)))
      return inOwnWorkspaces(extension, own, builder);

    const [inItems, inOwn] = [
      attempt(() => inItemEditors(extension, builder)),
      attempt(() => inOwnWorkspaces(extension, own, builder)),
    ];
    if (inItems && inOwn) throw inItems;
    const missing = inItems ?? inOwn;
    const place = inItems ? 'documents, media and members' : "the plugin's own workspaces";
    if (missing)
      builder.warn(`On Umbraco 8-13, ${extension.alias} is not in ${place}, as ${missing.message}.`);
  };
}

function inOwnWorkspaces(extension: SourceExtension, own: SourceExtension[], builder: ClassicBuilder): void {
  if (!own.some(builder.isDeclared)) throw new Inexpressible(`its workspace ${own[0]!.alias} is absent`);
  if (extension.view) throw new Inexpressible('a workspace of the plugin shows no AngularJS view there');
  if (extension.type === 'workspaceAction' && extension.manifest['element'])
    throw new Inexpressible('they show only the default kind of action');
  const rules = toRules(extension, CONDITIONS.workspace, CONDITIONS.entityType);
  builder.requireUmbracoApi(extension);
  builder.includeWith(extension, { rules });
}

function attempt(declare: () => void): Inexpressible | undefined {
  try {
    declare();
    return undefined;
  } catch (error) {
    if (error instanceof Inexpressible) return error;
    throw error;
  }
}
