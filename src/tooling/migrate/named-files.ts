import { posix } from 'node:path';
import { tokenizer, tokTypes } from 'acorn';
import type { OldPaths } from './old-paths.js';

/** A text that stands by itself between quotes, in `url()`, or beside `{{ }}`, up to its query. */
const QUOTED = /["'`(}]([^"'`()<>{}?#\n]+)(?=["'`){?#])/g;

/** The `candidates` that a script, a view, a stylesheet or a JSON file asks for. A comment asks for nothing. */
export function findNamedFiles(
  file: string,
  text: string,
  candidates: readonly string[],
  paths: OldPaths,
): string[] {
  if (candidates.length === 0) return [];
  const code = /\.m?js$/i.test(file)
    ? listStrings(text)
    : text.replace(/\.css$/i.test(file) ? /\/\*[^]*?(\*\/|$)/g : /<!--[^]*?(-->|$)/g, '');
  const urls = [...new Set([...code.matchAll(QUOTED)].map(([, url]) => url!.trim().toLowerCase()))];

  const folder = paths.folderOf(file);
  const whole = urls
    .filter((url) => /[^/]\.\w+$/.test(url))
    .flatMap((url) => {
      const exact =
        paths.locate(posix.join(posix.dirname(file), url)) ?? paths.locate(url) ?? paths.locate(folder + url);
      // The start of the URL may be in a variable.
      const end = `/${url.replace(/^[./]+/, '').replaceAll('%20', ' ')}`;
      return candidates.filter((other) =>
        exact ? other === exact : paths.folderOf(other) === folder && `/${other.toLowerCase()}`.endsWith(end),
      );
    });

  // As in "/App_Plugins/Shop/texts/" + language + ".json". A start without a subfolder would match too many files.
  const endings = urls.filter((url) => /^([._-][\w.-]*)?\.\w+$/.test(url));
  const starts = urls
    .filter((url) => !/app_plugins/.test(url) || paths.isOwn(url))
    .map((url) => paths.startOf(url, file))
    .filter((start) => start.slice(paths.folderOf(start).length).includes('/'));
  const joined = candidates.filter((other) => {
    const path = other.toLowerCase();
    return (
      endings.some((ending) => path.endsWith(ending)) &&
      starts.some((start) => path.startsWith(start) && !path.slice(start.length).includes('/'))
    );
  });
  return [...whole, ...joined];
}

/** A script's strings, each between quotes on a line of its own. */
function listStrings(script: string): string {
  const strings: string[] = [];
  try {
    for (const { type, start, end } of tokenizer(script, { ecmaVersion: 'latest' })) {
      if (type === tokTypes.string || type === tokTypes.template)
        strings.push(`"${script.slice(start, end).replace(/\\(?=["'/])/g, '')}"`);
    }
  } catch {
    // The script has a syntax error. Only the strings before it are known.
  }
  return strings.join('\n');
}
