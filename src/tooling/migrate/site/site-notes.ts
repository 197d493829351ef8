import { posix } from 'node:path';
import { isManifest } from '../../read/find-files.js';
import { InputError } from '../../read/input-error.js';
import type { OldPlugin } from '../old-plugin.js';
import { textOrEmpty } from '../plugin-texts.js';

const REGISTERS = /\.(controller|directive|component|factory|service|filter)\(\s*["']/;

/** Notes what is in a site's folders and yet will not load. */
export function noteUnloaded({ declared, texts, scripts }: OldPlugin): void {
  const broken = [...texts].filter(([file, read]) => isManifest(file) && read instanceof InputError);
  for (const [file] of broken)
    declared.note(
      `Nothing that ${file} declares is wrapped, and it stays as it is. Correct it, and run again.`,
      { file },
    );

  const all = [...texts.values()].map(textOrEmpty).join('\n').toLowerCase();
  const isTwinLoaded = (file: string): boolean =>
    scripts.some((other) => other.replace('.min.', '.') === file.replace('.min.', '.'));
  const unloaded = [...texts]
    .filter(([file, read]) => /\.js$/i.test(file) && !isTwinLoaded(file) && REGISTERS.test(textOrEmpty(read)))
    .map(([file]) => file)
    .filter((file) => !all.includes(posix.basename(file).toLowerCase()));
  if (unloaded.length > 0)
    declared.note(
      `No manifest, C# or view is seen to load ${unloaded.join(', ')}. If the site does load one, add --script <file>.`,
    );
}
