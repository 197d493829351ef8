import { type EntryList, findEntryFault } from '../../read/classic-faults.js';
import { InputError } from '../../read/input-error.js';
import { elementSource, type SourceExtension } from '../source-extension.js';
import type { SourcePackage } from '../source-package.js';
import {
  allowOnly,
  checkSectionConditions,
  Inexpressible,
  toDashboardRules,
  toEditorRules,
  toShowRules,
} from './conditions.js';
import { classicSource } from './entry.js';
import type { Labels } from './labels.js';
import { hasOwnSchema, toPropertyEditor, withClassicFields } from './property-editor.js';

/** The extension lists of a package.manifest. Umbraco ignores `editorsInCSharp`, which a preview has in place of C#. */
export type Declarations = Record<EntryList, object[]> & { editorsInCSharp?: object[] };

export interface Translation {
  readonly labels: Labels;
  /** Adds an extension to the plugin for 8-13, and gives the URL of its view. */
  viewOf(extension: SourceExtension): string;
  /** Adds an extension that has no view of its own. */
  include(extension: SourceExtension, show?: readonly string[]): void;
  warn(message: string): void;
}

/** Umbraco 8-13 ignore a manifest with a weight that does not fit 32 bits. */
const toWeight = (weight: number): number => Math.max(-1e9, Math.min(1e9, Math.round(weight)));

/** Translates the extensions for Umbraco 8-13, and reports those that are left out. */
export function declareExtensions(
  { file, extensions }: SourcePackage,
  { labels, viewOf, include, warn }: Translation,
): Declarations {
  const declared: Declarations = { sections: [], dashboards: [], contentApps: [], propertyEditors: [] };
  const ownSections = extensions.filter(({ type }) => type === 'section').map(({ alias }) => alias);

  function check(list: EntryList, { alias }: SourceExtension, entry: object): object {
    const fault = findEntryFault(list, entry, 'classic');
    if (fault)
      throw new InputError(`${file}, extension "${alias}": ${fault}. Umbraco 8-13 cannot read it as it is.`);
    return entry;
  }

  function declare(list: EntryList, extension: SourceExtension, derived: object): void {
    declared[list].push(check(list, extension, { ...derived, ...extension.classic }));
  }

  function addEditor(extension: SourceExtension, view: string): void {
    const derived = toPropertyEditor(extension, view, labels, warn);
    const entry = check('propertyEditors', extension, withClassicFields(derived, extension, warn));
    // Two editors with one alias stop every document that has it from opening.
    if (extension.isInCSharp) (declared.editorsInCSharp ??= []).push(entry);
    else declared.propertyEditors.push(entry);
  }

  function addDashboard(extension: SourceExtension, rules: object): void {
    const { alias, name, weight, meta } = extension;
    // The heaviest comes first on 14+, and last on 8-13, where the default is 100.
    declare('dashboards', extension, {
      alias,
      view: viewOf(extension),
      weight: toWeight(100 - weight),
      ...rules,
    });
    labels.declare('dashboardTabs', alias, meta['label'], name);
  }

  const translators: Readonly<Record<string, (extension: SourceExtension) => void>> = {
    localization: () => {},
    modal: include,
    globalContext(extension) {
      allowOnly(extension.conditions);
      include(extension);
    },
    workspaceContext: (extension) => include(extension, toEditorRules(extension)),
    workspaceAction(extension) {
      if (
        extension.manifest['element'] ||
        !extensions.some((other) => other.type === 'workspaceView' && elementSource(other))
      ) {
        throw new Inexpressible(
          "they show only the default kind of action, and only in the plugin's own workspace view",
        );
      }
      include(extension, toEditorRules(extension));
    },
    dashboard: (extension) => addDashboard(extension, toDashboardRules(extension, ownSections)),
    section(extension) {
      const { alias, name, meta } = extension;
      checkSectionConditions(extension);
      declare('sections', extension, { alias, name: labels.english(meta['label'], name) });
      labels.declare('sections', alias, meta['label'], name);
      if (elementSource(extension)) addDashboard(extension, { sections: [alias] });
    },
    workspaceView(extension) {
      const { alias, name, weight, meta } = extension;
      const show = toShowRules(extension, warn);
      // Umbraco's Content and Info weigh 200 and 100 on 14+, and -100 and 100 on 8-13.
      const order = toWeight(300 - 2 * weight);
      declare('contentApps', extension, {
        alias,
        name: labels.english(meta['label'], name),
        icon: typeof meta['icon'] === 'string' ? meta['icon'] : undefined,
        weight: order,
        show,
        view: viewOf(extension),
      });
    },
    propertyEditorUi(extension) {
      allowOnly(extension.conditions);
      const schema = extension.meta['propertyEditorSchemaAlias'];
      // An AngularJS view without a schema edits a setting, and 8-13 know it from that editor's prevalues.
      if (!schema && extension.view) return;
      if (!schema)
        throw new Inexpressible('it has no propertyEditorSchemaAlias, such as "Umbraco.Plain.Json"');
      const view = viewOf(extension);
      if (!hasOwnSchema(extension)) addEditor(extension, view);
      if (hasOwnSchema(extension) || (extension.isInCSharp && !extension.view))
        warn(
          `${extension.alias} ${hasOwnSchema(extension) ? 'has a schema from' : 'is declared in'} C#. On Umbraco 8-13, give that [DataEditor] the view ${view}`,
        );
    },
  };

  for (const extension of extensions
    .filter(({ isModernOnly }) => !isModernOnly)
    .toSorted((a, b) => b.weight - a.weight)) {
    const { type, alias, view, manifest } = extension;
    try {
      if (!Object.hasOwn(translators, type)) throw new Inexpressible('they have no such kind of extension');
      if (!['section', 'localization'].includes(type) && !view && !classicSource(extension)) {
        throw new Inexpressible('its code is not a source file');
      }
      translators[type]!(extension);
      if (manifest['overwrites']) warn(`On Umbraco 8-13, ${alias} appears beside what it overwrites.`);
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      warn(`Absent on Umbraco 8-13: the ${type} ${alias}, as ${error.message}.`);
    }
  }
  return declared;
}
