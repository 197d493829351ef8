// What the build works out for a plugin's trees, menus and workspaces on 8-13, and how the bundle reads it.
import { toModernSection } from '../../../services/identifiers/sections.js';
import type { Extension, Plugin } from '../../shared/plugin.js';
import { type Injector, umbracoService } from '../umbraco.js';

/** What a condition can ask about. Sections have the aliases of 14+. */
export type Fact = 'section' | 'userSection' | 'userGroup' | 'workspace' | 'entityType';

/** A condition, which is met if the fact has one of the values. */
export type Rule = readonly [fact: Fact, values: readonly string[]];

/** The values of the facts, in one place and for one user. */
export type Facts = Partial<Record<Fact, readonly string[]>>;

/** What every such extension has. */
export interface Details {
  readonly rules: readonly Rule[];
  readonly kind?: string;
  /** The aliases of the plugin's own sections, by their `pathname`. */
  readonly sections?: Readonly<Record<string, string>>;
}

/** A heading in the sidebar: the plugin's own, or the one that has the tree `beside`, which is Umbraco's. */
export type Group =
  { readonly alias: string; readonly label: string; readonly weight: number } | { readonly beside: string };

/** A `menuItem`, under one heading. */
export interface MenuItemDetails extends Details {
  readonly group: Group;
  readonly weight: number;
  readonly tree?: TreeDetails;
}

/** The tree that a `menuItem` shows. */
export interface TreeDetails {
  readonly repository: string;
  /** The entity types of each of the plugin's `treeItem` extensions. */
  readonly itemTypes: readonly (readonly string[])[];
  /** The entity types whose `treeItem` is absent. */
  readonly hiddenTypes: readonly string[];
}

/** A `workspace`. */
export interface WorkspaceDetails extends Details {
  /** If a menu leads to it, the rules of each way there. A user must meet those of one. */
  readonly ways?: readonly (readonly Rule[])[];
}

/** An `entityAction`. */
export interface ActionDetails extends Details {
  readonly entityTypes: readonly string[];
  readonly weight: number;
  readonly label: string;
  readonly icon: string;
}

/** An extension with its details. */
export type Detailed<Own extends Details> = Extension & { readonly details: Own };

/** Whether facts meet all of some rules. */
export const meets = (facts: Facts, rules: readonly Rule[]): boolean =>
  rules.every(([fact, values]) => values.some((value) => facts[fact]?.includes(value)));

/** A plugin's extensions of a type whose rules are met. */
export function allowedOf<Own extends Details>(plugin: Plugin, type: string, facts: Facts): Detailed<Own>[] {
  return (plugin.extensions as Detailed<Own>[]).filter(
    ({ manifest, details }) => manifest.type === type && details && meets(facts, details.rules),
  );
}

/** The facts of the user who has signed in, in a section by its alias on 8-13. */
export async function readFacts(injector: Injector, section: string): Promise<Facts> {
  const { allowedSections, userGroups } = await umbracoService(injector, 'userService').getCurrentUser();
  // An address may have the section in any letter case.
  const current = allowedSections.filter((alias) => alias.toLowerCase() === section.toLowerCase());
  return {
    section: current.map(toModernSection),
    userSection: allowedSections.map(toModernSection),
    userGroup: userGroups,
  };
}
