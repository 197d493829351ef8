import type { IDirective, IModule } from 'angular';
import type { App } from '../app.js';
import { lookUp } from '../services/localization.js';
import { areaSlots } from './area-slots.js';
import { BEHAVIOURS } from './behaviours.js';
import { BUTTONS } from './buttons.js';
import { codeEditor } from './code-editor.js';
import { type Definition, type DirectiveName, type Directives, toCamelCase } from './directive.js';
import { editedContent } from './edited-content.js';
import { editedValue } from './edited-value.js';
import { EDITOR_LAYOUT } from './editor-layout.js';
import { VALIDATION } from './forms.js';
import { guardChanges } from './guard-changes.js';
import { imageGravity } from './image-gravity.js';
import { INPUTS } from './inputs.js';
import { LAYOUT } from './layout.js';
import { LISTS } from './lists.js';
import { localizeAttributes } from './localize-attributes.js';
import { PROPERTIES } from './properties.js';
import { sortable } from './sortable.js';
import { TEXTS_AND_ICONS } from './texts-and-icons.js';

/** The modules in `optional/` have these. */
type Optional =
  'umb-breadcrumbs' | 'umb-date-time-picker' | 'umb-editor-menu' | 'umb-flatpickr' | `umb-tree${string}`;

const PUBLIC: Directives<Exclude<DirectiveName, Optional>> = {
  ...BEHAVIOURS,
  ...BUTTONS,
  ...EDITOR_LAYOUT,
  ...INPUTS,
  ...LAYOUT,
  ...LISTS,
  ...PROPERTIES,
  ...TEXTS_AND_ICONS,
  ...VALIDATION,
  'ui-sortable': sortable,
  'umb-ace-editor': codeEditor,
  'umb-block-grid-render-area-slots': areaSlots,
  'umb-image-gravity': imageGravity,
};

/** `localize` as an attribute, and what the kinds' templates put around a plugin's view. */
const OTHERS: Record<string, (app: App) => Definition> = {
  localize: localizeAttributes,
  'umb-edited-content': editedContent,
  'umb-edited-value': editedValue,
  'umb-guard-changes': guardChanges,
};

/** Registers every directive that supported.ts lists, and those that the runtime's own templates use. */
export function registerDirectives(module: IModule, app: App): void {
  for (const [name, define] of [...Object.entries(PUBLIC), ...Object.entries(OTHERS)]) {
    module.directive(toCamelCase(name), () => define(app) as IDirective);
  }
  // These directives' templates show a label as `{{key | umbTerm: fallback}}`.
  module.filter(
    'umbTerm',
    () => (key: string | undefined, fallback?: string) => (key ? lookUp(app, key, fallback) : fallback),
  );
}
