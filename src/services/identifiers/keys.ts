/** The GUID in a key or a UDI (`umb://document/<32 digits>`), dashed and in lower case. */
export function toKey(text: string): string {
  const undashed = String(text).toLowerCase().replaceAll('-', '');
  const digits = /^(?:umb:\/\/[\w-]+\/)?([\da-f]{32})$/.exec(undashed)?.[1];
  if (!digits) throw new TypeError(`"${text}" is not a key. Use the item's GUID or its UDI.`);
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The UDI by which Umbraco 8-13 name an item of a type, such as `document`. */
export const toUdi = (type: string, key: string): string => `umb://${type}/${key.replaceAll('-', '')}`;
