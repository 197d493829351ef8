import { ImportedValue, MODULE_FIELDS, type ModuleField } from '../../model/source-extension.js';
import { isRecord } from '../../read/json.js';
import { isReference, itemsOf } from '../sandbox/partial-values.js';
import { type Sandbox, Unknown } from '../sandbox/sandbox.js';
import type { ModuleTracer } from './trace-module.js';

/** What the build knows of one manifest that a bundle exports. */
export interface FoundManifest {
  /** Its fields, without the parts that are unknown and the code in `modules`. */
  readonly fields: Record<string, unknown>;
  /** The id of the module that each field with code stands for. */
  readonly modules: Partial<Record<ModuleField, string>>;
  /** The values in its `meta` that are not data. */
  readonly values: ImportedValue[];
  /** Each part that is unknown, by a path such as `meta.label`. */
  readonly unknowns: Map<string, Unknown>;
}

const MAX_DEPTH = 64;

/** Whether an object is a literal, of this realm or the sandbox's. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return typeof value === 'object' && (!prototype || !Object.getPrototypeOf(prototype));
}

/** Copies a manifest out of the sandbox. */
export async function readManifest(
  manifest: object,
  sandbox: Sandbox,
  tracer: ModuleTracer,
): Promise<FoundManifest> {
  const found: FoundManifest = { fields: {}, modules: {}, values: [], unknowns: new Map() };
  const entriesOf = (object: object): [string, unknown][] =>
    Object.keys(object).map((key) => [key, sandbox.attempt(() => Reflect.get(object, key))]);

  async function copy(value: unknown, path: readonly string[]): Promise<unknown> {
    const leaveOut = (unknown: Unknown): undefined => void found.unknowns.set(path.join('.'), unknown);
    if (value instanceof Unknown) return leaveOut(value);
    if (typeof value === 'symbol' || typeof value === 'bigint')
      return leaveOut(new Unknown('it is not data'));
    if (!isReference(value)) return value;
    if (path.length > MAX_DEPTH) return leaveOut(new Unknown('it holds itself'));

    if (Array.isArray(value) || isPlain(value)) {
      const parts = Array.isArray(value) ? Object.entries(itemsOf(sandbox, value)) : entriesOf(value);
      const copies: [string, unknown][] = [];
      for (const [key, part] of parts) {
        copies.push([key, await copy(part, [...path, key])]);
        // A value that holds itself twice would otherwise take for ever.
        if ([...found.unknowns.keys()].some((at) => at.split('.').length > MAX_DEPTH)) break;
      }
      const known = copies.filter(([, part]) => part !== undefined);
      return Array.isArray(value) ? known.map(([, part]) => part) : Object.fromEntries(known);
    }

    if (path[0] !== 'meta') return leaveOut(new Unknown('it is code, and only "meta" may hold any'));
    // The build calls a text that is a function, as it does one from a module.
    if (path[1] === 'localizations' && typeof value === 'function') return value;
    const module = await tracer.reexport({ value });
    if (module instanceof Unknown) return leaveOut(module);
    found.values.push(new ImportedValue(module));
    return found.values.at(-1);
  }

  for (const [key, value] of entriesOf(manifest)) {
    const field = MODULE_FIELDS.find((name) => name === key);
    if (field && isReference(value) && !(value instanceof Unknown)) {
      const module = await tracer.trace(field, value);
      if (module instanceof Unknown) found.unknowns.set(field, module);
      else found.modules[field] = module;
    } else {
      const part = await copy(value, [key]);
      if (part !== undefined) found.fields[key] = part;
    }
  }
  return found;
}

/** A manifest over the one that its `kind` has, as Umbraco merges them. */
export function withKind(own: FoundManifest, kind: FoundManifest): FoundManifest {
  const metas = [kind, own].map(({ fields: { meta } }) => (isRecord(meta) ? meta : {}));
  const { kind: _, ...fields } = {
    ...kind.fields,
    ...own.fields,
    meta: Object.assign({}, ...metas),
  } as FoundManifest['fields'];
  return {
    fields,
    modules: { ...kind.modules, ...own.modules },
    values: [...kind.values, ...own.values],
    unknowns: new Map([...kind.unknowns, ...own.unknowns]),
  };
}
