import { isRecord } from '../../read/json.js';
import type { ManifestPropertyEditor } from '../../read/package-manifest.js';
import {
  configOf,
  propertiesOf,
  propertyAliasFor,
  type SampleProperty,
  type SampleVariant,
} from '../sample-site.js';
import type { ClassicContext } from './context.js';
import { toEditor } from './value-editor.js';

/** The views of the core editors that the preview can serve. */
const CORE_VIEWS = new Map([
  ['Umbraco.TextBox', 'textbox'],
  ['Umbraco.TextArea', 'textarea'],
  ['Umbraco.TrueFalse', 'boolean'],
  ['Umbraco.Integer', 'integer'],
  ['Umbraco.BlockList', 'blocklist'],
]);

/** The sample document's properties. Unless the site lists them, there is one for each plugin editor. */
export async function listProperties(context: ClassicContext): Promise<readonly SampleProperty[]> {
  const { propertyEditors } = await context.declarations();
  return propertiesOf(
    context.site,
    propertyEditors.map(({ alias, name }) => ({
      alias: propertyAliasFor(alias),
      label: name,
      editor: alias,
    })),
  );
}

/** Passes a value through a conversion if a manifest declares its editor, or else the values in its blocks. */
export function convertValue(
  convert: (value: unknown, valueType?: string) => unknown,
  editors: readonly ManifestPropertyEditor[],
  { editor, block }: SampleProperty,
  value: unknown,
): unknown {
  const declared = editors.find(({ alias }) => alias === editor);
  if (declared) return convert(value, declared.editor.valueType);
  if (!block || !isRecord(value) || !Array.isArray(value['contentData'])) return value;
  const contentData = value['contentData'].filter(isRecord).map((item) => {
    const converted = block
      .filter(({ alias }) => Object.hasOwn(item, alias))
      .map((inner) => [inner.alias, convertValue(convert, editors, inner, item[inner.alias])]);
    return { ...item, ...(Object.fromEntries(converted) as object) };
  });
  return { ...value, contentData };
}

/** Properties, each as the `model` that its editor's view receives. */
export async function describeProperties(
  context: ClassicContext,
  properties: readonly SampleProperty[],
  { culture, content: { values } }: SampleVariant,
): Promise<object[]> {
  const { propertyEditors } = await context.declarations();
  return properties.map((property, index) => {
    const { alias, label, editor, mandatory = false } = property;
    const [declared, repeat] = propertyEditors.filter((candidate) => candidate.alias === editor);
    if (repeat)
      throw new Error(
        `The editor ${editor} is declared twice, so Umbraco opens no item that has it. Remove one.`,
      );
    const view = declared?.editor.view ?? CORE_VIEWS.get(editor);
    if (!view)
      context.log(`No package.manifest declares "${editor}", so the property "${alias}" is only a label.`);
    return {
      id: index + 1,
      alias,
      label,
      description: null,
      editor,
      view: view ?? 'readonlyvalue',
      config: { ...declared?.defaultConfig, ...configOf(property) },
      // Umbraco 8-13 give an empty string for a missing value, whatever its type.
      value:
        convertValue(
          toEditor,
          propertyEditors,
          property,
          Object.hasOwn(values, alias) ? values[alias] : undefined,
        ) ?? '',
      hideLabel: declared?.editor.hideLabel ?? false,
      labelOnTop: false,
      validation: { mandatory, mandatoryMessage: null, pattern: null, patternMessage: null },
      readonly: context.site.user.readonly,
      ...(context.client.major >= 10 && { supportsReadOnly: declared?.supportsReadOnly ?? true }),
      isSensitive: false,
      culture,
      segment: null,
    };
  });
}

/** The only group of an item's properties. The client draws none whose type it does not know. */
export function describeGroup(
  { client }: ClassicContext,
  label: string,
  properties: readonly object[],
): object {
  const alias = label.toLowerCase();
  return { id: 1, key: alias, alias, label, type: client.major === 8 ? 0 : 'Group', open: true, properties };
}
