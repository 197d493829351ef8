import { InputError, messageOf } from '../../read/input-error.js';
import { isRecord } from '../../read/json.js';
import { findPackageFault } from '../../read/package-faults.js';
import { readText } from '../../read/text.js';
import type { BackofficeOptions } from '../backoffice.js';
import { locate } from '../static-files.js';

/** One of a data type's settings. */
export interface Setting {
  readonly alias: string;
  readonly value: unknown;
}

/** The parts of an extension's manifest that the stand-in server reads. The client checks the rest. */
export interface InstalledExtension {
  readonly type: string;
  readonly alias: string;
  readonly name?: string;
  /** The extensions that the build has found in a bundle. */
  readonly declares?: readonly InstalledExtension[];
  readonly meta?: {
    readonly label?: string;
    readonly propertyEditorSchemaAlias?: string;
    readonly settings?: {
      readonly properties?: readonly { readonly alias: string }[];
      readonly defaultData?: readonly Setting[];
    };
  };
}

/** The parts of a built umbraco-package.json that the stand-in server reads. */
export interface UmbracoPackage {
  readonly id?: string;
  readonly name?: string;
  readonly allowPublicAccess?: boolean;
  readonly importmap?: { readonly imports?: Record<string, string>; readonly scopes?: object };
  readonly extensions: readonly InstalledExtension[];
}

/** Reads each plugin's umbraco-package.json. As in Umbraco, one that is faulty fails every request that needs them. */
export async function readPackages({
  plugins,
}: Pick<BackofficeOptions, 'plugins'>): Promise<UmbracoPackage[]> {
  const packages: UmbracoPackage[] = [];
  for (const folder of plugins) {
    const file = await locate(folder, 'umbraco-package.json');
    const text = file && (await readText(file));
    if (text?.trim()) packages.push(parsePackage(text, file!));
  }
  return packages;
}

/** The plugins' extensions of one type. */
export async function readExtensions(
  options: Pick<BackofficeOptions, 'plugins'>,
  type: string,
): Promise<InstalledExtension[]> {
  const extensions = (await readPackages(options))
    .flatMap((found) => found.extensions)
    .flatMap((extension) => [extension, ...(Array.isArray(extension.declares) ? extension.declares : [])]);
  return extensions.filter((extension) => extension.type === type && typeof extension.alias === 'string');
}

function parsePackage(text: string, file: string): UmbracoPackage {
  const fail = (fault: string): never => {
    throw new InputError(`${file}: ${fault}. As it is, it stops the whole backoffice of Umbraco 14+.`);
  };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    fail(`it is not strict JSON (${messageOf(error)}). Remove any comments and trailing commas`);
  }
  const fault = findPackageFault(json);
  if (fault) fail(fault);
  const found = json as UmbracoPackage;
  return { ...found, extensions: found.extensions.filter(isRecord) };
}
