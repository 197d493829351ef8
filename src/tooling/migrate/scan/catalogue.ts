import type { Definition, DefinitionKind, Part, Use } from '../../model/uses.js';
import { InputError } from '../../read/input-error.js';
import type { OldPlugin } from '../old-plugin.js';
import { type CompanionVariables, readCompanionVariables } from './csharp/companion-variables.js';
import { PluginValues } from './plugin-values.js';
import { readScriptParts, type ScriptParts } from './script-parts.js';
import { Script, ScriptError } from './script.js';
import { readTemplate } from './template-uses.js';

/** Every part of a plugin, parsed once. */
export class Catalogue {
  readonly views = new Map<string, Part>();
  /** The parts that run before any view. */
  readonly start: Part[] = [];
  readonly scripts = new Map<string, ScriptParts>();
  /** The files that could not be parsed. */
  readonly faults: Use[] = [];
  readonly companionVariables: CompanionVariables;
  readonly #definitions = new Map<string, Definition[]>();
  readonly #outside: PluginValues;
  readonly #provided = new Set<string>();

  constructor(readonly plugin: OldPlugin) {
    this.companionVariables = readCompanionVariables(plugin);
    this.#outside = new PluginValues([plugin.declared.serverVariables, this.companionVariables.values]);
    for (const file of plugin.texts.keys()) if (/\.html?$/i.test(file)) this.#addView(file);
    // All are parsed first, as any of them may use another's constants.
    for (const parsed of plugin.scripts.map((file) => this.#parse(file))) {
      const parts = this.#addScript(parsed);
      parts.definitions.forEach((definition) => this.#define(definition));
      this.start.push(parts.start);
    }
    // A script that is loaded on demand comes too late to register with AngularJS, but its globals can be used.
    for (const { definitions } of [...this.scripts.values()]) {
      const assets = definitions.flatMap(({ uses }) => uses).filter(({ kind }) => kind === 'asset');
      for (const file of assets.map(({ name }) => plugin.paths.locate(name)))
        if (file?.endsWith('.js')) this.script(file);
    }
  }

  find(kind: DefinitionKind, name: string): readonly Part[] {
    const definitions = this.#definitions.get(`${kind} ${name}`) ?? [];
    return definitions.flatMap((definition) =>
      [definition, this.scripts.get(definition.file)?.rest ?? []].flat(),
    );
  }

  provides(name: string): boolean {
    return this.#provided.has(name);
  }

  /** The fault of an unparsable script that may define a name. */
  faultBehind(name: string): Use | undefined {
    const wanted = name.replaceAll('-', '').toLowerCase();
    return this.faults.find(({ file }) => {
      const read = this.plugin.texts.get(file);
      if (!this.scripts.has(file) || !read) return false;
      return (
        read instanceof InputError ||
        [`"${wanted}"`, `'${wanted}'`].some((quoted) => read.text.toLowerCase().includes(quoted))
      );
    });
  }

  script(file: string): ScriptParts {
    return this.scripts.get(file) ?? this.#addScript(this.#parse(file));
  }

  #parse(file: string): Script | Use {
    const read = this.plugin.texts.get(file) ?? new InputError('It is not a .js file');
    try {
      if (read instanceof InputError) throw new ScriptError(read.message, 1);
      const script = new Script(file, read.text, this.#outside);
      this.#outside.addConstants(script);
      return script;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const fault: Use = { kind: 'fault', name: error.message, file, line: error.line };
      this.faults.push(fault);
      return fault;
    }
  }

  #addScript(parsed: Script | Use): ScriptParts {
    const empty = { file: parsed.file, lines: 0, uses: [] };
    const parts =
      parsed instanceof Script
        ? readScriptParts(parsed)
        : { definitions: [], provides: [], start: empty, rest: { ...empty, uses: [parsed] } };
    for (const name of parts.provides) this.#provided.add(name);
    this.scripts.set(parsed.file, parts);
    return parts;
  }

  #addView(file: string): void {
    const read = this.plugin.texts.get(file)!;
    const { uses, inline } =
      read instanceof InputError
        ? { uses: [{ kind: 'fault', name: read.message, file, line: 1 } as const], inline: [] }
        : readTemplate(read.text, file);
    const lines =
      read instanceof InputError ? 0 : read.text.split(/[\r\n]+/).filter((line) => line.trim()).length;
    this.views.set(file, { file, lines, uses });
    this.faults.push(...uses.filter(({ kind }) => kind === 'fault'));
    inline.forEach((definition) => this.#define(definition));
  }

  #define(definition: Definition): void {
    const key = `${definition.kind} ${definition.name}`;
    if (!this.#definitions.has(key)) this.#definitions.set(key, []);
    this.#definitions.get(key)!.push(definition);
  }
}
