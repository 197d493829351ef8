import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import type { BrowserExport } from '../model/browser-export.js';

/** Whether a file is one of this package's own. */
export const isRuntimeFile = (file: string): boolean =>
  file.startsWith(normalizePath(fileURLToPath(new URL('../..', import.meta.url))));

/** A file's path as a string literal, for an import in generated code. */
export const fileModule = (file: string): string => JSON.stringify(normalizePath(file));

/** The statement that imports one of this package's browser exports under a local name. */
export const writeImport = ({ file, name }: BrowserExport, local: string): string =>
  `import { ${name} as ${local} } from ${fileModule(file)};`;
