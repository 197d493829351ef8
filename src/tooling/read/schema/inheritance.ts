import { builtInEditorOf } from './built-in-types.js';
import type { ContentType, DataType, PropertyType } from './site-schema.js';
import type { StoredContentType, StoredProperty } from './stored-type.js';

/** Gives each content type the properties that it inherits, and each property its editor. */
export function completeTypes(
  stored: ReadonlyMap<string, StoredContentType>,
  dataTypes: ReadonlyMap<string, DataType>,
): ContentType[] {
  const toProperty = ({ alias, label, dataTypeKey, editor: named }: StoredProperty): PropertyType => {
    // uSync's copy of the editor's alias in a property is stale once the data type has changed its editor.
    const editor = dataTypes.get(dataTypeKey)?.editor ?? named ?? builtInEditorOf(dataTypeKey);
    return { alias, label, dataTypeKey, ...(editor && { editor }) };
  };
  return [...stored.values()].map(({ file, key, alias, name, icon }) => {
    // A set visits what is added to it, and nothing twice, so a circle of compositions ends.
    const family = new Set([key]);
    for (const member of family) stored.get(member)?.inherits.forEach((other) => family.add(other));
    const properties = [...family]
      .flatMap((member) => stored.get(member)?.properties ?? [])
      .filter((property, index, all) => all.findIndex((other) => other.alias === property.alias) === index)
      .sort((a, b) => a.groupOrder - b.groupOrder || a.order - b.order);
    return { file, key, alias, name, icon, properties: properties.map(toProperty) };
  });
}
