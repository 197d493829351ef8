import { fileURLToPath } from 'node:url';
import { escapeHtml } from '../../../dom/escape-html.js';

/** The folder of the site that `--server` builds. */
export const SITE_TEMPLATE = fileURLToPath(new URL('../../../../templates/server', import.meta.url));

/** Text for a project file. MSBuild gives some characters a meaning, unless they are written as %xx. */
export const toLiteral = (text: string): string =>
  escapeHtml(text.replace(/[%$@;*?']/g, (special) => `%${special.charCodeAt(0).toString(16)}`));
