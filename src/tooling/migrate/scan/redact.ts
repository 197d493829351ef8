import { basename } from 'node:path';

/** A path that starts at a drive, a network share or a folder of users, up to its last name. */
const MACHINE_PATH =
  /(?<![\w/.~*-])(?:[a-z]:[\\/]|\\\\(?=\w)|\/(?:home|Users|root|tmp|mnt|private|var)\/)(?:[^\\/\n"'<>:,;]*[\\/])*/gi;

/**
 * Takes out of a text what should not leave the developer's machine: where its folders are, and the parts of a URL in
 * which keys are kept. `folders` are absolute, and each is cut to its name.
 */
export function redact(text: string, folders: readonly string[]): string {
  return folders
    .filter((folder) => basename(folder))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, folder) => rest.replaceAll(folder, () => basename(folder)), text)
    .replace(
      /((?:\bhttps?:|(?<![^\s"'(]))\/\/)(?:[^\s/]*@)?([\w.:*-]+)([/?#][^\s"']*)?/gi,
      (_, start: string, host: string, rest?: string) => `${start}${host}${rest ? '/…' : ''}`,
    )
    .replace(/(?<=[\w/*…])\?[\w.%-]+=[^\s"']*/g, '?…')
    .replace(MACHINE_PATH, '…/');
}
