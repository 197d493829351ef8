/** Writes a text so that a regular expression matches just that. */
export const toPattern = (text: string): string => text.replace(/\W/g, '\\$&');

/** Matches where a script or a view names a file: after its own folder, or at the start of a text that is joined to that. */
export function mentionOf(file: string): RegExp {
  const [name = '', folder = ''] = file.split('/').reverse().map(toPattern);
  return new RegExp(`(${folder}/|["'\`}]/?)${name}`, 'i');
}
