import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isServedByUmbraco, TO_SERVE_ANY_FILE } from '../read/file-kinds.js';
import type { BackofficeOptions } from './backoffice.js';
import { escapeHtml } from '../../dom/escape-html.js';
import { drawMedia } from './sample-image.js';
import type { SampleNode } from './sample-site.js';
import { decodePath, fileResponse, locate, pathUnder, serveFile } from './static-files.js';
import { serveFromWebRoots } from './web-roots.js';

/** Serves what a site has whichever backoffice it runs: the plugins' folders, the media, the documents and the web roots. */
export async function serveSiteFile(
  { pathname: path, searchParams }: URL,
  options: BackofficeOptions,
  isOnIis = false,
): Promise<Response | undefined> {
  const { site, sitePath } = options;
  const pluginPath = pathUnder(`${sitePath}/App_Plugins`, path.replace(/\/+/g, '/'));
  if (pluginPath) return servePluginFile(pluginPath, options, isOnIis);

  const isRequested = ({ url }: SampleNode): boolean => [url, sitePath + url].includes(decodePath(path));
  const media = site.media.find(isRequested);
  if (media) return fileResponse(drawMedia(media, searchParams), '.svg');

  const name = site.documents.find(isRequested)?.name;
  if (name === undefined) {
    const isBackoffice = pathUnder(options.backofficePath, path) !== undefined;
    return isBackoffice
      ? undefined
      : serveFromWebRoots(options.webRoots ?? [], pathUnder(sitePath, path) ?? '');
  }
  return fileResponse(
    `<!doctype html><title>${escapeHtml(name)}</title><h1>${escapeHtml(name)}</h1>`,
    '.html',
  );
}

async function servePluginFile(
  path: string,
  { plugins, log }: BackofficeOptions,
  isOnIis: boolean,
): Promise<Response | undefined> {
  const [name = '', ...rest] = path.split('/');
  const folder = plugins.find((folder) => basename(folder).toLowerCase() === decodePath(name).toLowerCase());
  const file = folder && (await locate(folder, decodePath(rest.join('/'))));
  if (!file) return undefined;
  if (isOnIis) return serveFile(folder, rest.join('/'));

  const asked = decodePath(path).replace(/\/$/, '');
  const onDisk = [basename(folder), ...relative(await realpath(folder), file).split(sep)].join('/');
  if (asked !== onDisk) {
    log(`A server on Linux does not find App_Plugins/${asked}. Write it as App_Plugins/${onDisk}.`);
    // As in Umbraco, the wrong letter case still works if this machine's file system ignores case.
    if (!existsSync(join(dirname(folder), asked))) return undefined;
  }
  if (isServedByUmbraco(asked) || /[\\/]wwwroot([\\/]|$)/i.test(folder))
    return serveFile(folder, rest.join('/'));
  log(`Umbraco 9+ do not serve App_Plugins/${asked} from a site's content root. ${TO_SERVE_ANY_FILE}`);
  return undefined;
}
