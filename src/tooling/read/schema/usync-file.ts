import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { Fields } from '../fields.js';
import { InputError, messageOf } from '../input-error.js';
import { parseJson } from '../json.js';
import { readConfig } from './data-type-config.js';
import { requireKey, toKey } from './keys.js';
import type { DataType } from './site-schema.js';
import type { StoredContentType, StoredProperty, StoredType } from './stored-type.js';

/** Reads a file from the DataTypes or ContentTypes folder of uSync 8-13. */
export function parseUSyncFile(text: string, file: string): StoredType {
  const root = parseRoot(text, file);
  if (root.name === 'Empty') return { is: 'gone' };
  if (root.name === 'ContentType') return { is: 'content type', type: readContentType(root, file) };
  if (root.name !== 'DataType')
    throw new InputError(`${file} holds neither a <DataType> nor a <ContentType>. Export it again.`);
  if (find(root, 'Info', 'EditorUIAlias').length) return { is: 'upgraded' };
  return { is: 'data type', type: readDataType(root, file) };
}

function readDataType(root: XmlElement, file: string): DataType {
  const editor = textOf(root, 'Info', 'EditorAlias');
  if (!editor) throw new InputError(`${file}: <EditorAlias> is missing. Export the file again.`);
  const name = `${file}'s <Config>`;
  const stored = new Fields(parseJson(textOf(root, 'Config') || '{}', name) ?? {}, name);
  return {
    format: 'uSync',
    file,
    key: requireKey(root.attributes['Key'], 'Key', file),
    name: textOf(root, 'Info', 'Name') || (root.attributes['Alias'] ?? ''),
    editor,
    ...readConfig(editor, stored, file),
  };
}

function readContentType(root: XmlElement, file: string): StoredContentType {
  const alias = root.attributes['Alias'];
  if (!alias) throw new InputError(`${file}: Alias is missing. Export the file again.`);
  const inherited = [...find(root, 'Info', 'Parent'), ...find(root, 'Info', 'Compositions', 'Composition')];
  const groups = find(root, 'Tabs', 'Tab');
  return {
    file,
    key: requireKey(root.attributes['Key'], 'Key', file),
    alias,
    name: textOf(root, 'Info', 'Name') || alias,
    icon: textOf(root, 'Info', 'Icon'),
    inherits: inherited.flatMap(({ attributes }) => toKey(attributes['Key']) ?? []),
    properties: find(root, 'GenericProperties', 'GenericProperty').map((property) =>
      readProperty(property, groups, file),
    ),
  };
}

function readProperty(property: XmlElement, groups: readonly XmlElement[], file: string): StoredProperty {
  const alias = textOf(property, 'Alias');
  if (!alias) throw new InputError(`${file}: a property has no <Alias>. Export the file again.`);
  // Groups have had aliases since 8.17.
  const groupAlias = find(property, 'Tab')[0]?.attributes['Alias'];
  const group = groups.find((each) =>
    groupAlias ? textOf(each, 'Alias') === groupAlias : textOf(each, 'Caption') === textOf(property, 'Tab'),
  );
  const editor = textOf(property, 'Type');
  return {
    alias,
    label: textOf(property, 'Name') || alias,
    dataTypeKey: requireKey(textOf(property, 'Definition'), `the <Definition> of ${alias}`, file),
    ...(editor && { editor }),
    groupOrder: Number(group && textOf(group, 'SortOrder')) || 0,
    order: Number(textOf(property, 'SortOrder')) || 0,
  };
}

function parseRoot(text: string, file: string): XmlElement {
  try {
    return parseXml(text.trimStart()).root!;
  } catch (cause) {
    const place = cause instanceof XmlError ? `${file}:${cause.line}:${cause.column}` : file;
    const fault = messageOf(cause).replace(/ \(line \d[^]*/, '');
    throw new InputError(`${place} is not well-formed XML: ${fault}. Export it again.`, { cause });
  }
}

/** The elements at a path of names under an element. */
function find(parent: XmlElement, ...path: readonly string[]): XmlElement[] {
  return path.reduce(
    (found, name) =>
      found
        .flatMap(({ children }) => children)
        .filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
    [parent],
  );
}

const textOf = (parent: XmlElement, ...path: readonly string[]): string =>
  find(parent, ...path)[0]?.text.trim() ?? '';
