import { InputError } from '../../read/input-error.js';
import { valueAt } from '../declarations.js';
import type { LegacyPlugin } from '../read-plugin.js';
import { readScriptParts, type ScriptParts } from './script-parts.js';
import { Script, ScriptError } from './script.js';
import { readTemplate } from './template-uses.js';
import type { Definition, DefinitionKind, Part, Use } from './uses.js';

/** What Umbraco's own server variables are on a site with the usual settings. */
const USUAL_VARIABLES = {
  application: { applicationPath: '/' },
  umbracoSettings: { umbracoPath: '/umbraco', appPluginsPath: '/App_Plugins' },
};

/** Every part of a plugin, parsed once. */
export class Catalogue {
  readonly views = new Map<string, Part>();
  /** The parts that run before any view. */
  readonly start: Part[] = [];
  readonly scripts = new Map<string, ScriptParts>();
  /** The files that could not be parsed. */
  readonly faults: Use[] = [];
  readonly #definitions = new Map<string, Definition[]>();
  readonly #provided = new Set<string>();

  constructor(readonly plugin: LegacyPlugin) {
    for (const file of plugin.texts.keys()) if (/\.html?$/i.test(file)) this.#addView(file);
    for (const file of plugin.scripts) {
      const parts = this.script(file);
      parts.definitions.forEach((definition) => this.#define(definition));
      this.start.push(parts.start);
    }
    // What a script loads later has no part in the injector, but its globals are there.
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
    if (!this.scripts.has(file)) this.scripts.set(file, this.#readScript(file));
    return this.scripts.get(file)!;
  }

  #readScript(file: string): ScriptParts {
    const read = this.plugin.texts.get(file) ?? new InputError('It is not a .js file');
    const serverVariable = (path: string): unknown =>
      valueAt(this.plugin.declared.serverVariables, path) ?? valueAt(USUAL_VARIABLES, path);
    try {
      if (read instanceof InputError) throw new ScriptError(read.message, 1);
      const parts = readScriptParts(new Script(file, read.text, serverVariable));
      for (const name of parts.provides) this.#provided.add(name);
      return parts;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const fault: Use = { kind: 'fault', name: error.message, file, line: error.line };
      this.faults.push(fault);
      return {
        definitions: [],
        provides: [],
        start: { file, lines: 0, uses: [] },
        rest: { file, lines: 0, uses: [fault] },
      };
    }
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
    this.#definitions.set(key, [...(this.#definitions.get(key) ?? []), definition]);
  }
}
