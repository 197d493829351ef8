import { readFile } from 'node:fs/promises';
import { basename, relative } from 'node:path';
import { normalizePath } from 'vite';
import { OPTIONAL_LIBRARIES } from '../../compat/angular/supported.js';
import { findFiles, findInAnyCase } from '../read/find-files.js';
import { hashOf } from './output.js';
import type { SiblingFiles } from './sibling-folders.js';

/** A module of compat/angular/optional. */
export type OptionalLibrary = keyof typeof OPTIONAL_LIBRARIES;

/** What the files in the "public" folder say about a plugin's AngularJS side. */
export interface LegacyFiles {
  /** Changes whenever a view, script or style does. */
  readonly version: string;
  /** The modules of compat/angular/optional that the scripts need. */
  readonly libraries: readonly OptionalLibrary[];
  /** Umbraco 8-13 find these by their folder. By name, with their paths. */
  readonly icons: Readonly<Record<string, string>>;
  /** The paths of the views in each `backoffice/<tree>` folder. */
  readonly treeViews: readonly string[];
}

/** A global that is called or has a member read, or is handed to a wrapper function, or a service, a tag or a class that is named. */
function useOf(name: string): string {
  if (/^(<|umb-)/.test(name)) return name;
  if (name.length > 1) return String.raw`\b${name}\b(?! [a-z])`;
  const global = String.raw`(?:(?<![\w$.\\])|(?<=window\.))[${name}]`;
  return String.raw`${global}(?:\s*\.\s*[a-zA-Z]|\()|[}]\s*\)?\s*\([^()]*${global}\s*[,)]`;
}

/** Matches the text of a script that uses a library. */
const signOf = (library: OptionalLibrary): RegExp =>
  new RegExp(OPTIONAL_LIBRARIES[library].map(useOf).join('|'));

/** The libraries that some scripts seem to use, by the look of their text. One that is found in error costs only its download. */
export function librariesUsedBy(scripts: readonly string[]): OptionalLibrary[] {
  const libraries = Object.keys(OPTIONAL_LIBRARIES) as OptionalLibrary[];
  return libraries.filter((library) => scripts.some((script) => signOf(library).test(script)));
}

/** Only ASCII is looked for, so the encoding does not matter, and a vendor's odd file cannot stop the build. */
const readAscii = async (file: string): Promise<string> =>
  (await readFile(file, 'latin1')).replaceAll('\0', '');

/** Reads the views, scripts, styles and icons in the "public" folder, and in the folders that go beside it. */
export async function readLegacyFiles(publicDir: string, siblings: SiblingFiles): Promise<LegacyFiles> {
  const own = publicDir && (await findInAnyCase(publicDir)) ? await findFiles(publicDir) : [];
  // Of two icons with one name, the last here counts, and on Umbraco 13 the one in the first folder.
  const paths = new Map([
    ...[...siblings].reverse().map(([path, file]) => [file, path] as const),
    ...own.map((file) => [file, normalizePath(relative(publicDir, file))] as const),
  ]);
  const files = [...paths.keys()];
  const matching = (pattern: RegExp): string[] => files.filter((file) => pattern.test(normalizePath(file)));
  const contents: Buffer[] = [];
  const scripts: string[] = [];
  for (const file of matching(/\.(html|js|css)$/i)) contents.push(await readFile(file));
  // Every script is read, and not only the listed ones, as those may load the others.
  for (const file of matching(/\.js$/i)) scripts.push(await readAscii(file));
  // Of a view only the tags and Umbraco's classes count, as its text may have any word.
  for (const file of matching(/\.html$/i))
    scripts.push((await readAscii(file)).match(/<?umb-[\w-]+|<script/g)?.join() ?? '');
  const icons = matching(/\/(backoffice\/)?icons\/[^/]+\.svg$/i).map((file) => [
    basename(file).slice(0, -'.svg'.length),
    paths.get(file),
  ]);
  return {
    version: hashOf(Buffer.concat(contents)),
    libraries: librariesUsedBy(scripts),
    icons: Object.fromEntries(icons) as LegacyFiles['icons'],
    treeViews: matching(/\/backoffice\/[^/]+\/[^/]+\.html$/i).map((file) => paths.get(file)!),
  };
}
