import { InputError, messageOf } from '../../read/input-error.js';
import { isRecord, readJson } from '../../read/json.js';
import type { BackofficeOptions } from '../backoffice.js';
import { locate } from '../static-files.js';

export interface Setting {
  readonly alias: string;
  readonly value: unknown;
}

/** The parts of an extension's manifest that the stand-in server reads. The client checks the rest. */
export interface Extension {
  readonly type: string;
  readonly alias: string;
  readonly name?: string;
  readonly meta?: {
    readonly label?: string;
    readonly propertyEditorSchemaAlias?: string;
    readonly settings?: {
      readonly properties?: readonly { readonly alias: string }[];
      readonly defaultData?: readonly Setting[];
    };
  };
}

export interface UmbracoPackage {
  readonly id?: string;
  readonly name?: string;
  readonly allowPublicAccess?: boolean;
  readonly importmap?: { readonly imports?: Record<string, string>; readonly scopes?: object };
  readonly extensions: readonly Extension[];
}

/** Reads each plugin's umbraco-package.json. A faulty one is logged and left out, so that the others still load. */
export async function readPackages({ plugins, log }: BackofficeOptions): Promise<UmbracoPackage[]> {
  const packages: UmbracoPackage[] = [];
  for (const folder of plugins) {
    const file = await locate(folder, 'umbraco-package.json');
    try {
      if (file) packages.push(await readPackage(file));
    } catch (error) {
      log(messageOf(error));
    }
  }
  return packages;
}

export async function readExtensions(options: BackofficeOptions, type: string): Promise<Extension[]> {
  const extensions = (await readPackages(options)).flatMap((found) => found.extensions);
  return extensions.filter((extension) => extension.type === type && typeof extension.alias === 'string');
}

async function readPackage(file: string): Promise<UmbracoPackage> {
  const json = await readJson(file);
  if (!isRecord(json) || !Array.isArray(json.extensions) || !json.extensions.every(isRecord)) {
    throw new InputError(`${file} has no list of extensions. Give it "extensions", an array of objects.`);
  }
  return json as unknown as UmbracoPackage;
}
