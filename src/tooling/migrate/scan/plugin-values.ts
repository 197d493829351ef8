import { valueAt } from '../../model/declarations.js';
import { keyOf, type Node, type OutsideValues, propertyOf, type Script } from './script.js';

/** What Umbraco's own server variables are on a site with the usual settings. */
const USUAL_VARIABLES = {
  application: { applicationPath: '/' },
  umbracoSettings: { umbracoPath: '/umbraco', appPluginsPath: '/App_Plugins' },
};

/** The values that a plugin's scripts share, which is where they tend to keep their URLs. */
export class PluginValues implements OutsideValues {
  readonly #constants = new Map<string, [Script, Node]>();

  /** Of several `serverVariables`, the first that has a value counts. */
  constructor(private readonly serverVariables: readonly object[]) {}

  addConstants(script: Script): void {
    for (const node of script.nodes) {
      if (node.type !== 'CallExpression' || !/^(constant|value)$/.test(keyOf(node.callee) ?? '')) continue;
      const [name, value] = node.arguments;
      if (name?.type === 'Literal' && value) this.#constants.set(String(name.value), [script, value]);
    }
  }

  serverVariable(path: string): unknown {
    return [...this.serverVariables, USUAL_VARIABLES]
      .map((given) => valueAt(given, path))
      .find((value) => value !== undefined);
  }

  constant([name = '', ...keys]: readonly string[]): string | undefined {
    const [script, root] = this.#constants.get(name) ?? [];
    return script?.text(
      keys.reduce<Node | undefined>((object, key) => object && propertyOf(script.resolve(object), key), root),
    );
  }
}
