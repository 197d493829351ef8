import { InputError } from '../read/input-error.js';
import { isRecord } from '../read/json.js';

export interface Condition {
  readonly alias: string;
  readonly match?: unknown;
  readonly oneOf?: unknown;
}

export interface SourceExtension {
  readonly type: string;
  readonly alias: string;
  readonly name: string;
  readonly weight: number;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly conditions: readonly Condition[];
  /** Fields for its entry in package.manifest, over those that the build derives. */
  readonly classic: Readonly<Record<string, unknown>>;
  /** Whether `classic` is `false`. */
  readonly isModernOnly: boolean;
  /** Whether `classic.inCSharp` says that a `[DataEditor]` declares it on 8-13. */
  readonly isInCSharp: boolean;
  /** The entry as the author wrote it, without `classic`. */
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The source files that the entry names. */
  readonly sources: Readonly<Partial<Record<ModuleField, string>>>;
  /** An AngularJS view, by its path in the plugin's folder. */
  readonly view?: string;
}

/** How the paths in one manifest lead to files. */
export interface SourceContext {
  readonly file: string;
  locate(path: string): Promise<string | undefined>;
  toPublicPath(file: string): string | undefined;
}

export const MODULE_FIELDS = ['element', 'js', 'api'] as const;
export type ModuleField = (typeof MODULE_FIELDS)[number];

/** The kinds that run on every Umbraco, each with the `meta` fields that Umbraco's schema requires. */
const REQUIRED_META: Readonly<Record<string, readonly string[]>> = {
  dashboard: [],
  section: ['label', 'pathname'],
  workspaceView: ['label', 'pathname', 'icon'],
  propertyEditorUi: ['label', 'icon', 'group'],
  modal: [],
  localization: ['culture'],
};
const LEGACY_KINDS = ['dashboard', 'propertyEditorUi', 'workspaceView'];

/** C# developers write PascalCase, which Umbraco's client would ignore. */
export function withCamelKeys(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      key.replace(/^[A-Z]/, (first) => first.toLowerCase()),
      value,
    ]),
  );
}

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
  const intended = Object.keys(REQUIRED_META).find(
    (kind) => kind.toLowerCase() === type.toLowerCase().replace(/s$/, ''),
  );
  if (intended && intended !== type) fail(`Umbraco has no type "${type}". Write "${intended}"`);

  const { weight = 0, meta: givenMeta = {}, conditions: givenConditions = [] } = manifest;
  if (typeof weight !== 'number' || !Number.isFinite(weight))
    return fail('"weight" must be a number. Write it without quotes');
  const isModernOnly = givenClassic === false;
  const classicFields = isModernOnly ? {} : givenClassic;
  if (!isRecord(classicFields))
    return fail('"classic" must be an object, or false to leave the extension out of Umbraco 8-13');
  const { inCSharp: isInCSharp = false, ...classic } = withCamelKeys(classicFields);
  if (typeof isInCSharp !== 'boolean' || (isInCSharp && type !== 'propertyEditorUi'))
    return fail('"classic.inCSharp" is for a propertyEditorUi, and must be true or false');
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
  if (manifest['kind'] === undefined && intended)
    REQUIRED_META[type]!.forEach((key) => text(meta, key, 'meta.'));
  if (manifest['meta'] || type === 'dashboard') manifest['meta'] = meta;
  if (manifest['conditions']) manifest['conditions'] = conditions;

  const sources: Partial<Record<ModuleField, string>> = {};
  let view: string | undefined;
  for (const field of MODULE_FIELDS.filter((field) => field in manifest)) {
    const path = text(manifest, field);
    // An address is of something that is already built, and goes to Umbraco 14+ as it is.
    if (/^(\/|https?:)/.test(path) && !/\.(html|ts)$/i.test(path)) continue;
    const file =
      (await context.locate(path)) ??
      fail(
        `the ${field} "${path}" does not exist. Give a source path from this file, such as "./src/my-element.ts"`,
      );
    if (!/\.html$/i.test(file)) sources[field] = file;
    else if (!LEGACY_KINDS.includes(type))
      fail(`only a ${LEGACY_KINDS.join(', ')} can be an AngularJS view. Point "${field}" at a module`);
    else
      view =
        context.toPublicPath(file) ??
        fail(
          `the AngularJS view "${path}" would not be copied to the site. Move it into the "public" folder`,
        );
  }
  const needsElement = LEGACY_KINDS.includes(type) || type === 'modal';
  if (needsElement && !['element', 'js', 'elementName', 'kind'].some((field) => field in manifest)) {
    fail('it has nothing to show. Add "element", with a path such as "./src/my-element.ts"');
  }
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
    view,
  };
}

/** The module of an extension's element, if the build shows it inside a root that provides the services. */
export function elementSource({ type, sources }: SourceExtension): string | undefined {
  return type in REQUIRED_META && type !== 'localization' ? (sources.element ?? sources.js) : undefined;
}
