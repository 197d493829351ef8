/** The GUID in a key or a UDI (`umb://document/<32 digits>`), dashed and in lower case. */
export function toKey(text: string): string {
  const digits = /^(?:umb:\/\/[\w-]+\/)?([\da-f]{32})$/.exec(
    String(text).toLowerCase().replaceAll('-', ''),
  )?.[1];
  if (!digits)
    throw new TypeError(
      `"${text}" is not a key. Use the item's GUID: numeric ids exist only up to Umbraco 13.`,
    );
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export const toUdi = (type: string, key: string): string => `umb://${type}/${key.replaceAll('-', '')}`;
