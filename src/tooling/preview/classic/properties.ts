import { configOf, propertyAliasFor, type SampleProperty, type SampleVariant } from '../sample-site.js';
import type { ClassicContext } from './context.js';

/** The views of the core editors that the preview can serve. */
const CORE_VIEWS = new Map([
  ['Umbraco.TextBox', 'textbox'],
  ['Umbraco.TextArea', 'textarea'],
  ['Umbraco.TrueFalse', 'boolean'],
  ['Umbraco.Integer', 'integer'],
  ['Umbraco.BlockList', 'blocklist'],
]);

export async function listProperties(context: ClassicContext): Promise<readonly SampleProperty[]> {
  const { propertyEditors } = await context.declarations();
  return (
    context.site.properties ??
    propertyEditors.map(({ alias, name }) => ({ alias: propertyAliasFor(alias), label: name, editor: alias }))
  );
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
    const declared = propertyEditors.find((candidate) => candidate.alias === editor);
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
      value: (Object.hasOwn(values, alias) ? values[alias] : undefined) ?? '',
      hideLabel: declared?.editor.hideLabel ?? false,
      labelOnTop: false,
      validation: { mandatory, mandatoryMessage: null, pattern: null, patternMessage: null },
      readonly: context.site.user.readonly,
      ...(context.client.major >= 10 && { supportsReadOnly: declared?.editor.supportsReadOnly ?? true }),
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
