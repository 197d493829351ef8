/** Umbraco's own schemas that a plugin's editor may use, each with its value type on 8-13. */
export const VALUE_TYPES: Readonly<Record<string, string>> = {
  'Umbraco.Plain.String': 'TEXT',
  'Umbraco.Plain.Json': 'JSON',
  'Umbraco.Plain.Integer': 'INT',
  'Umbraco.Plain.Decimal': 'DECIMAL',
  'Umbraco.Plain.DateTime': 'DATETIME',
  'Umbraco.Plain.Time': 'TIME',
  'Umbraco.TextBox': 'STRING',
  'Umbraco.TextArea': 'TEXT',
  'Umbraco.Integer': 'INT',
  'Umbraco.Decimal': 'DECIMAL',
};

/** The schema that the upgrade from 13 gives a manifest's editor, by value type (DataTypeSplitDataCollector.cs). */
export const UPGRADED_SCHEMAS: Readonly<Record<string, string>> = {
  STRING: 'Umbraco.Plain.String',
  TEXT: 'Umbraco.Plain.String',
  XML: 'Umbraco.Plain.String',
  JSON: 'Umbraco.Plain.Json',
  INT: 'Umbraco.Plain.Integer',
  BIGINT: 'Umbraco.Plain.Integer',
  DECIMAL: 'Umbraco.Plain.Decimal',
  DATE: 'Umbraco.Plain.DateTime',
  DATETIME: 'Umbraco.Plain.DateTime',
  TIME: 'Umbraco.Plain.Time',
};

/** Whether a value type keeps text. Umbraco 8-13 also keep lists and objects there, as JSON. */
export const isTextType = (valueType = ''): boolean => /^(STRING|TEXT|XML|BIGINT)$/.test(valueType);

/** Whether a value type keeps a number. */
export const isNumberType = (valueType = ''): boolean => /^(INT|DECIMAL)$/.test(valueType);

/** Whether a value type can keep a list. A `JSON` editor may meet a data type that is still of a text type. */
export const mayKeepLists = (valueType = ''): boolean => valueType === 'JSON' || isTextType(valueType);
