import { join } from 'node:path';
import { runnerImport } from 'vite';
import type { SampleApi } from '../preview/sample-api.js';
import { findInAnyCase } from '../read/find-files.js';
import { InputError, messageOf } from '../read/input-error.js';
import { isRecord, readJson } from '../read/json.js';

/** The file of sample answers in a project's folder, if it has one. */
export async function findSampleApi(folder: string): Promise<string | undefined> {
  const candidates = await Promise.all(
    ['ts', 'js', 'json'].map((type) => findInAnyCase(join(folder, `sample-api.${type}`))),
  );
  return candidates.find(Boolean);
}

/** Reads routes from a JSON file, or from a module's default export. */
export async function readSampleApi(file: string): Promise<SampleApi> {
  const api = /\.json$/i.test(file)
    ? await readJson(file)
    : await runnerImport<{ default?: unknown }>(file, { logLevel: 'silent' }).then(
        ({ module }) => module.default,
        (error: unknown) =>
          Promise.reject(new InputError(`${file} could not be loaded: ${messageOf(error)}`)),
      );
  if (!isRecord(api))
    throw new InputError(
      `${file} has no routes. Give an object such as { "GET */shop/orders": [] }, as the default export of a module.`,
    );
  return api as SampleApi;
}
