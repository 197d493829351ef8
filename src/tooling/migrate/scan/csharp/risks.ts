import type { Finding } from '../../../model/declarations.js';
import type { Risk } from '../report.js';

/** In the order in which an owner should hear of them. */
const RISKS = {
  'removed-view': {
    title: "Umbraco's own dashboards, sections or content apps come back",
    fix: 'These lines compile with the companion but do nothing, so users see what was hidden from them. Take a section from the user groups, and exclude the others in the client with umbExtensionsRegistry.exclude().',
  },
  'core-tree': {
    title: "C# can no longer hide or change the nodes and menu items of Umbraco's own trees",
    fix: "These handlers still work on your own trees, and may still add menu items to Umbraco's. What they hid there is back. Use permissions and start nodes, or cancel the action's own notification.",
  },
  'no-section-check': {
    title: 'Any backoffice user may call these controllers, and from 15 so may API users',
    fix: 'Hiding a dashboard protects nothing. Add [Authorize(Policy = …)], or give all of them a section with "umbraco-lit-bridge companion <project folder> --section <alias>".',
  },
  'public-controller': {
    title: 'Umbraco 18 has no UmbracoApiController, and the companion admits only backoffice users to one',
    fix: 'If visitors, members or other servers call it, derive from Controller, and add [ApiController] and a [Route] with its old address.',
  },
  'allow-anonymous': {
    title: '[AllowAnonymous] has no effect on a backoffice controller of the companion',
    fix: 'Move an action that must work without sign-in to a plain Controller with its own [Route].',
  },
  'unhooked-converter': {
    title: 'Code that knows an editor by its alias stops matching, and templates get the raw value',
    fix: 'The upgrade gives the data types of a package.manifest editor the alias Umbraco.Plain.*, and keeps the old one as EditorUiAlias. Test that instead.',
  },
  'data-editor': {
    title: 'These data editors must still exist after the upgrade',
    fix: 'Their data types keep the alias, and without the class they have no editor. Make each compile, and give "wrap" its alias with --property-editor <view>,schema=<alias>.',
  },
  'setting-keys': {
    title: 'The upgrade lowers the first letter of these settings',
    fix: 'It does so wherever the alias has "Umbraco." in it. Rename each key in its declaration, and in the views and the C# that read it.',
  },
  'tree-search': {
    title: "The backoffice's search no longer asks these trees",
    fix: 'ISearchableTree compiles with the companion, but nothing calls it. Register a searchProvider extension in the client.',
  },
} as const satisfies Record<string, Pick<Risk, 'title' | 'fix'>>;

/** A place in the C# that has a risk. */
export interface RiskFinding extends Finding {
  readonly kind: keyof typeof RISKS;
}

/** Sorts findings under their risks, and leaves out the risks that have none. */
export function groupRisks(all: readonly RiskFinding[]): Risk[] {
  return Object.entries(RISKS).flatMap(([kind, words]): Risk[] => {
    const findings = all.filter((other) => other.kind === kind).map(({ kind: _, ...finding }) => finding);
    return findings.length > 0 ? [{ kind, ...words, findings }] : [];
  });
}
