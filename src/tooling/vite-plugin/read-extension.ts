import { kindFor, KINDS } from '../../kinds/index.js';
import { isAbsent } from '../model/absent.js';
import type { Kind } from '../model/kind.js';
import { MODULE_FIELDS, type ModuleField, type SourceExtension } from '../model/source-extension.js';
import { InputError } from '../read/input-error.js';
import { isRecord } from '../read/json.js';
import { sameText, withCamelKeys } from '../read/letter-case.js';

/** How the paths in one manifest lead to files. */
export interface SourceContext {
  readonly file: string;
  locate(path: string): Promise<string | undefined>;
  toPublicPath(file: string): string | undefined;
}

/** The types of the kinds that pass a test, for a message. */
const listTypes = (test: (kind: Kind) => boolean): string =>
  KINDS.filter(test)
    .map(({ type }) => type)
    .join(', ');

/** Checks one entry of umbraco-package.json against its kind, and finds the files that it names. */
export async function readExtension(
  entry: unknown,
  index: number,
  context: SourceContext,
): Promise<SourceExtension> {
  const { classic: givenClassic = {}, ...manifest } = isRecord(entry) ? withCamelKeys(entry) : {};
  const fail = (problem: string): never => {
    const subject = typeof manifest['alias'] === 'string' ? `"${manifest['alias']}"` : `number ${index + 1}`;
    throw new InputError(`${context.file}, extension ${subject}: ${problem}.`);
  };
  const text = (object: Record<string, unknown>, key: string, prefix = ''): string => {
    const value = object[key];
    return typeof value === 'string' && value.trim()
      ? value
      : fail(`"${prefix}${key}" is missing or is not text. Add it, between quotes`);
  };

  const [type, alias, name] = [text(manifest, 'type'), text(manifest, 'alias'), text(manifest, 'name')];
  const singular = type.replace(/s$/i, '');
  // A misspelt context or action only gets the warning for an unknown type, so that a project with one still builds.
  const intended = KINDS.find(
    (kind) => kind.validation.api === 'unused' && sameText(kind.type, singular),
  )?.type;
  if (intended && intended !== type) fail(`Umbraco has no type "${type}". Write "${intended}"`);
  const { validation, angularView } = kindFor(type);

  const { weight = 0, meta: givenMeta = {}, conditions: givenConditions = [] } = manifest;
  if (typeof weight !== 'number' || !Number.isFinite(weight))
    return fail('"weight" must be a number. Write it without quotes');
  const isModernOnly = givenClassic === false;
  const classicFields = isModernOnly ? {} : givenClassic;
  if (!isRecord(classicFields))
    return fail('"classic" must be an object, or false to leave the extension out of Umbraco 8-13');
  const { inCSharp: isInCSharp = false, ...classic } = withCamelKeys(classicFields);
  if (typeof isInCSharp !== 'boolean' || (isInCSharp && !validation.mayBeInCSharp)) {
    const types = listTypes((kind) => kind.validation.mayBeInCSharp);
    return fail(`"classic.inCSharp" is for a ${types}, and must be true or false`);
  }
  if (!isRecord(givenMeta)) return fail('"meta" must be an object. Write it between { and }');
  if (!Array.isArray(givenConditions) || !givenConditions.every(isRecord)) {
    return fail(
      '"conditions" must be a list of objects, such as [{ "alias": "Umb.Condition.SectionAlias", "match": "Umb.Section.Content" }]',
    );
  }
  const meta = withCamelKeys(givenMeta);
  const conditions = givenConditions
    .map(withCamelKeys)
    .map((condition) => ({ ...condition, alias: text(condition, 'alias', 'conditions[].') }));
  if (manifest['kind'] === undefined) validation.requiredMeta.forEach((key) => text(meta, key, 'meta.'));
  if (manifest['meta']) manifest['meta'] = meta;
  if (manifest['conditions']) manifest['conditions'] = conditions;
  for (const [key, value] of Object.entries(validation.defaults)) manifest[key] ??= value;
  const fault = validation.findFault?.(manifest);
  if (fault) fail(fault);

  const sources: Partial<Record<ModuleField, string>> = {};
  let view: string | undefined;
  for (const field of MODULE_FIELDS.filter((field) => field in manifest)) {
    const path = text(manifest, field);
    // A URL names a file that is built already, and goes to Umbraco 14+ as it is.
    if (/^(\/|https?:)/.test(path) && !/\.(html|ts)$/i.test(path)) continue;
    const file =
      (await context.locate(path)) ??
      fail(
        `the ${field} "${path}" does not exist. Give a source path from this file, such as "./src/my-element.ts"`,
      );
    if (!/\.html$/i.test(file)) sources[field] = file;
    else if (isAbsent(angularView)) {
      const types = listTypes((kind) => !isAbsent(kind.angularView));
      fail(`only a ${types} can be an AngularJS view. Point "${field}" at a module`);
    } else
      view =
        context.toPublicPath(file) ??
        fail(
          `the AngularJS view "${path}" would not be copied to the site. Move it into the "public" folder`,
        );
  }
  const namesElement = ['element', 'js', 'elementName', 'kind'].some((field) => field in manifest);
  if (validation.element === 'required' && !namesElement) {
    fail('it has nothing to show. Add "element", with a path such as "./src/my-element.ts"');
  }
  // Where a kind has both, Umbraco looks for each in a `js` module. It is only the element's if `api` has the class.
  const elementModule =
    sources.element ?? (validation.api === 'unused' || sources.api ? sources.js : undefined);
  return {
    type,
    alias,
    name,
    weight,
    meta,
    conditions,
    classic,
    isModernOnly,
    isInCSharp,
    manifest,
    sources,
    elementFile: validation.element === 'unused' ? undefined : elementModule,
    apiFile: validation.api === 'unused' ? undefined : (sources.api ?? sources.js),
    view,
  };
}
