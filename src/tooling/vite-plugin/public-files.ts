import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { normalizePath } from 'vite';
import { findFiles, findInAnyCase } from '../read/find-files.js';
import type { Output } from './output.js';

/** Copies Vite's public folder through the output, so that its files are on record too. Gives the files that it read. */
export async function addPublicFiles(
  publicDir: string,
  output: Output,
  except: readonly string[],
): Promise<string[]> {
  if (!publicDir || !(await findInAnyCase(publicDir))) return [];
  const files = (await findFiles(publicDir)).filter((file) => !except.includes(file));
  for (const file of files) output.add(normalizePath(relative(publicDir, file)), await readFile(file));
  return files;
}
