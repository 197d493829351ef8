import { posix } from 'node:path';
import type { SourceExtension } from '../../model/source-extension.js';
import { InputError } from '../../read/input-error.js';
import { sameText } from '../../read/letter-case.js';
import { mentionOf } from '../../read/mentions.js';
import type { Output } from '../output.js';

/**
 * Frees the path at which Umbraco 8-13 look for an extension's view, and gives it as the plugin's folders are spelt.
 * The AngularJS view that was there stays in the source. It leaves the output only if nothing else seems to show it.
 */
export function takePlace(
  wanted: string,
  { alias }: SourceExtension,
  extensions: readonly SourceExtension[],
  output: Output,
): string {
  const paths = [...output.files.keys()];
  const old = paths.find((path) => sameText(path, wanted));
  if (!old) {
    const neighbour = paths.find((path) => sameText(posix.dirname(path), posix.dirname(wanted)));
    return `${posix.dirname(neighbour ?? wanted)}/${posix.basename(wanted)}`;
  }
  const user = extensions.find(({ view }) => view && sameText(view, old))?.alias ?? findMention(old, output);
  if (user)
    throw new InputError(
      `${alias} has to take the place of ${old} on Umbraco 8-13, but ${user} uses that view too. Rename the old view, and point ${user} at its new name.`,
    );
  output.files.delete(old);
  return old;
}

/** The first script or view that names a file. */
function findMention(file: string, { files }: Output): string | undefined {
  const mention = mentionOf(file);
  const texts = [...files].filter(([path]) => path !== file && /\.(html|js)$/i.test(path));
  return texts.find(([, content]) => mention.test(Buffer.from(content).toString()))?.[0];
}
