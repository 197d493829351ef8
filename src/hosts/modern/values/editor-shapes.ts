import { UmbPropertyEditorConfigCollection } from '@umbraco-cms/backoffice/property-editor';
import type { PropertyEditorConfig } from '../../../services/property-editor.js';
import { stringifyIfJson } from '../../../services/values/json-text.js';
import { isTextType } from '../../../services/values/value-types.js';
import type { Extension } from '../../shared/plugin.js';
import { type DeclaredSettings, toModernSettings } from '../../shared/property-settings.js';
import { toElementValue, warnIfMistyped } from '../../shared/property-values.js';
import { toClassicSettings, toClassicValue } from './classic-shapes.js';

/** What Umbraco holds, in the shape that the editor's element expects. */
export function valueFor({ valueType, angular }: Extension, element: HTMLElement, held: unknown): unknown {
  return angular ? toClassicValue(held, valueType) : toElementValue(held, valueType, element);
}

/** A data type's settings, in the shapes that the editor's element expects. */
export function configFor(
  { manifest, angular }: Extension,
  stored: PropertyEditorConfig | undefined,
): PropertyEditorConfig {
  const declared = manifest.meta?.['settings'] as DeclaredSettings | undefined;
  return new UmbPropertyEditorConfigCollection(
    angular ? toClassicSettings(stored ?? [], declared, angular) : toModernSettings(stored ?? [], declared),
  );
}

/**
 * What to give Umbraco for an editor's value. Under a text schema a list becomes JSON text, as the server would
 * store a .NET type's name in its place (DataValueEditor.cs).
 */
export function toHeldValue(
  { valueType, angular }: Extension,
  element: HTMLElement,
  value: unknown,
): unknown {
  if (!angular) warnIfMistyped(value, valueType, element);
  return isTextType(valueType) ? stringifyIfJson(value) : value;
}
