/** The GUID for a small number. */
export const key = (number) => `${String(number).padStart(8, 'a')}-0000-4000-8000-00000000000b`;

const udi = (type, number) => `umb://${type}/${key(number).replaceAll('-', '')}`;

/** A data type as uSync writes it. */
export const uSyncDataType = (number, editor, config = {}, name = `Type ${number}`) =>
  `<?xml version="1.0" encoding="utf-8"?>
<DataType Key="${key(number).toUpperCase()}" Alias="${name}" Level="1">
  <Info><Name>${name}</Name><EditorAlias>${editor}</EditorAlias></Info>
  <Config><![CDATA[${JSON.stringify(config)}]]></Config>
</DataType>`;

/** A content type as uSync writes it. Each property is `[alias, data type's key, group, sort order]`. */
export const uSyncContentType = (number, alias, { info = '', properties = [], tabs = '' } = {}) =>
  `<ContentType Key="${key(number)}" Alias="${alias}">
  <Info><Name>The ${alias}</Name><Icon>icon-star</Icon>${info}</Info>
  <GenericProperties>${properties
    .map(
      ([name, type, tab = '', order = 0]) =>
        `<GenericProperty><Name>${name}!</Name><Alias>${name}</Alias><Definition>${type}</Definition>
        <Type>Stale.Editor</Type><SortOrder>${order}</SortOrder><Tab>${tab}</Tab></GenericProperty>`,
    )
    .join('')}</GenericProperties>
  <Tabs>${tabs}</Tabs>
</ContentType>`;

/** A data type as Deploy writes it. */
export const deployDataType = (number, editor, config = {}, version = '13.1.0') =>
  JSON.stringify({
    Name: `Type ${number}`,
    EditorAlias: editor,
    Configuration: config,
    Udi: udi('data-type', number),
    __version: version,
  });

/** A content type as Deploy writes it. */
export const deployContentType = (number, alias, fields = {}) =>
  JSON.stringify({ Name: `The ${alias}`, Alias: alias, Udi: udi('document-type', number), ...fields });
