import { posix } from 'node:path';
import { isManifest } from '../../read/find-files.js';
import { InputError, UsageError } from '../../read/input-error.js';
import { sameText } from '../../read/letter-case.js';
import type { Layout } from '../layout.js';
import type { OldPlugin } from '../old-plugin.js';
import type { ProjectFiles } from '../write-project.js';
import type { OldSite } from './old-site.js';
import { NAMED_URL } from './outside-files.js';
import { OUTSIDE } from './site-paths.js';

/** The project's folder that has the site's folders. The build puts each back into `App_Plugins`. */
export const SITE_FOLDERS = 'plugins';
/** The folder in `public` for the copies of files from outside those. */
const COPIES = 'site';
const RELATIVE_CSS_URL = /(url\(\s*["']?|@import\s*["'])(?![\s"'/#)]|[a-z][\w+.-]*:)/gi;

/** Lets each of a site's folders keep its URL, beside a new one, `folder`, that declares them all. */
export function layOutSite(plugin: OldPlugin, site: OldSite, folder: string): Layout {
  const { declared, input, paths, texts } = plugin;
  if (site.folders.some(({ name }) => sameText(name, folder)))
    throw new UsageError(`The site has an App_Plugins/${folder} already. Give --name another name.`);

  const files: ProjectFiles = new Map();
  for (const [file, read] of [...texts].filter(([file]) => isManifest(file))) {
    // The new manifest declares the same, so the old one is emptied. One that could not be read is left alone.
    if (!(read instanceof InputError)) files.set(`${SITE_FOLDERS}/${file}`, '{}\n');
  }
  const copies = input.files.filter((file) => file.startsWith(OUTSIDE));
  if (copies.length > 0)
    declared.note(
      `These are outside the site's plugin folders, so App_Plugins/${folder} has copies, which do not follow later changes: ${copies.join(', ')}.`,
    );

  const toCopy = (file: string): string => `${COPIES}/${file.slice(OUTSIDE.length)}`;
  function pointAtCopy(url: string): string {
    const file = paths.locate(url);
    if (!file?.startsWith(`${OUTSIDE}_content/`)) return url;
    return `${url.slice(0, url.indexOf('/'))}/App_Plugins/${folder}/${toCopy(file)}`;
  }
  /** Fonts and pictures are not copied, so a stylesheet's copy asks for them where the original did. */
  function rebase(css: string, file: string): string {
    const from = posix.dirname(`/App_Plugins/${folder}/${toCopy(file)}`);
    const way = posix.relative(from, posix.dirname(`/${file.slice(OUTSIDE.length)}`));
    return css.replace(RELATIVE_CSS_URL, (start) => `${start}${encodeURI(way)}/`);
  }

  return {
    files,
    identity: {},
    pathOf: (file) => (file.startsWith(OUTSIDE) ? `public/${toCopy(file)}` : `${SITE_FOLDERS}/${file}`),
    move(text, file) {
      const corrected = paths.correctCase(text);
      if (!file) return corrected;
      if (!/\.css$/i.test(file)) return corrected.replace(NAMED_URL, pointAtCopy);
      return file.startsWith(OUTSIDE) ? rebase(corrected, file) : corrected;
    },
  };
}
