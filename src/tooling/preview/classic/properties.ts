import { isBlockEditor, isRichText } from '../../../services/values/core-values.js';
import { isRecord } from '../../read/json.js';
import type { ManifestPropertyEditor } from '../../read/package-manifest.js';
import { keyFor } from '../key-for.js';
import {
  configOf,
  elementTypesOf,
  propertiesOf,
  propertyAliasFor,
  type SampleProperty,
  type SampleSite,
  type SampleVariant,
} from '../sample-site.js';
import type { ClassicContext } from './context.js';
import { CORE_EDITORS } from './core-editors.js';
import { toEditor } from './value-editor.js';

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
  known: { readonly site: SampleSite; readonly editors: readonly ManifestPropertyEditor[] },
  property: SampleProperty,
  value: unknown,
): unknown {
  const declared = known.editors.find(({ alias }) => alias === property.editor);
  if (declared) return convert(value, declared.editor.valueType);

  function convertBlock(block: Record<string, unknown>): object {
    const type = elementTypesOf(known.site).find(({ key }) => key === block['contentTypeKey']);
    const converted = (type?.properties ?? [])
      .filter(({ alias }) => Object.hasOwn(block, alias))
      .map((inner) => [inner.alias, convertValue(convert, known, inner, block[inner.alias])]);
    return { ...block, ...(Object.fromEntries(converted) as object) };
  }
  function convertBlocks(blocks: unknown): unknown {
    if (!isRecord(blocks)) return blocks;
    const converted = { ...blocks };
    for (const part of ['contentData', 'settingsData']) {
      const list = blocks[part];
      if (Array.isArray(list)) converted[part] = list.filter(isRecord).map(convertBlock);
    }
    return converted;
  }

  if (isBlockEditor(property)) return convertBlocks(value);
  return isRichText(property) && isRecord(value)
    ? { ...value, blocks: convertBlocks(value['blocks']) }
    : value;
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
    const core = declared ? undefined : CORE_EDITORS.get(editor);
    const view = declared?.editor.view ?? core?.view;
    const config = { ...declared?.defaultConfig, ...configOf(property) };
    if (!view)
      context.log(`No package.manifest declares "${editor}", so the property "${alias}" is only a label.`);
    return {
      id: index + 1,
      alias,
      label,
      description: null,
      editor,
      view: view ?? 'readonlyvalue',
      dataTypeKey: property.dataTypeKey ?? keyFor(`data type ${alias}`),
      config: core?.complete?.(config) ?? config,
      // Umbraco 8-13 give an empty string for a missing value, whatever its type.
      value:
        convertValue(
          toEditor,
          { site: context.site, editors: propertyEditors },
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
