import { Fields } from '../fields.js';
import { parseJson } from '../json.js';
import { readConfig } from './data-type-config.js';
import { requireKey, toKey } from './keys.js';
import type { DataType } from './site-schema.js';
import type { StoredContentType, StoredProperty, StoredType } from './stored-type.js';

/** Reads a data-type__*.uda or document-type__*.uda file of Umbraco Deploy. */
export function parseDeployFile(text: string, file: string): StoredType {
  const artifact = new Fields(parseJson(text, file), file);
  if (/^umb:\/\/document-type\//i.test(artifact.requiredText('Udi')))
    return { is: 'content type', type: readContentType(artifact, file) };
  if (parseInt(artifact.text('__version') ?? '') >= 14) return { is: 'upgraded' };
  return { is: 'data type', type: readDataType(artifact, file) };
}

function readDataType(artifact: Fields, file: string): DataType {
  const editor = artifact.requiredText('EditorAlias');
  return {
    format: 'Deploy',
    file,
    key: requireKey(artifact.text('Udi'), 'Udi', file),
    name: artifact.text('Name') ?? '',
    editor,
    ...readConfig(editor, artifact.object('Configuration'), file),
  };
}

function readContentType(artifact: Fields, file: string): StoredContentType {
  const alias = artifact.requiredText('Alias');
  // The parent may also be a folder.
  const inherited = [artifact.text('Parent') ?? '', ...artifact.texts('CompositionContentTypes')].filter(
    (udi) => /^umb:\/\/document-type\//i.test(udi),
  );
  return {
    file,
    key: requireKey(artifact.text('Udi'), 'Udi', file),
    alias,
    name: artifact.text('Name') || alias,
    icon: artifact.text('Icon') ?? '',
    inherits: inherited.flatMap((udi) => toKey(udi) ?? []),
    // The type itself lists the properties that are in no group.
    properties: [...artifact.objects('PropertyGroups'), artifact].flatMap((group) => readGroup(group, file)),
  };
}

function readGroup(group: Fields, file: string): StoredProperty[] {
  return group.objects('PropertyTypes').map((property) => {
    const alias = property.requiredText('Alias');
    return {
      alias,
      label: property.text('Name') || alias,
      dataTypeKey: requireKey(property.text('DataType'), `the DataType of ${alias}`, file),
      groupOrder: group.number('SortOrder') ?? 0,
      order: property.number('SortOrder') ?? 0,
    };
  });
}
