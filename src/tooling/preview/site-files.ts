import { basename } from 'node:path';
import type { BackofficeOptions } from './backoffice.js';
import { escapeHtml } from '../../dom/escape-html.js';
import type { SampleNode } from './sample-site.js';
import { decodePath, fileResponse, pathUnder, serveFile } from './static-files.js';

/** Serves what a site has whichever backoffice it runs: the plugins' folders, the media and the documents. */
export async function serveSiteFile(
  path: string,
  { plugins, site, sitePath }: BackofficeOptions,
): Promise<Response | undefined> {
  const pluginPath = pathUnder(`${sitePath}/App_Plugins`, path.replace(/\/+/g, '/'));
  if (pluginPath) {
    const [name = '', ...rest] = pluginPath.split('/');
    const folder = plugins.find(
      (folder) => basename(folder).toLowerCase() === decodePath(name).toLowerCase(),
    );
    return folder === undefined ? undefined : serveFile(folder, rest.join('/'));
  }

  const isRequested = ({ url }: SampleNode): boolean => [url, sitePath + url].includes(decodePath(path));
  const media = site.media.find(isRequested);
  if (media) return fileResponse(drawMedia(media), '.svg');

  const name = site.documents.find(isRequested)?.name;
  if (name === undefined) return undefined;
  return fileResponse(
    `<!doctype html><title>${escapeHtml(name)}</title><h1>${escapeHtml(name)}</h1>`,
    '.html',
  );
}

function drawMedia({ id, name }: SampleNode): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300" viewBox="0 0 400 300">
  <rect width="400" height="300" fill="hsl(${(id * 137) % 360} 45% 40%)"/>
  <text x="200" y="165" fill="#fff" font-family="sans-serif" font-size="44" text-anchor="middle">${escapeHtml(name)}</text>
</svg>`;
}
