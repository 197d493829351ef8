import { parseSync, type Plugin, Visitor } from 'vite';
import { isRuntimeFile } from '../generated-code.js';
import { UMBRACO_ELEMENTS } from './umbraco-modules.js';
import { BACKOFFICE } from './umbraco-package.js';

/** Warns of Umbraco 14+'s elements in Lit templates, but for the `defined` ones. On 8-13 they would be empty, without any error. */
export function missingElements(warn: (message: string) => void, defined: readonly string[] = []): Plugin {
  return {
    name: 'umbraco-lit-bridge:missing-elements',
    transform: {
      // After `withOwnTags`, so that only the elements that the build does not supply still start with umb-.
      order: 'post',
      filter: { id: { include: /\.m?[jt]s$/, exclude: /node_modules/ }, code: '<umb-' },
      handler(code, file) {
        if (isRuntimeFile(file)) return;
        for (const name of umbracoElementsIn(code)) {
          if (defined.includes(name)) continue;
          const fix = UMBRACO_ELEMENTS.some((supplied) => supplied === name)
            ? `Import anything from ${BACKOFFICE} in that file, and the build supplies it`
            : 'Use a uui- element, or set "classic": false on the extension';
          warn(`${file} renders <umb-${name}>, which Umbraco 8-13 do not have. ${fix}.`);
        }
      },
    },
  };
}

/** Only tagged templates count. A plain string may be an AngularJS template, where such a tag is a directive. */
function umbracoElementsIn(code: string): Set<string> {
  const names = new Set<string>();
  new Visitor({
    TaggedTemplateExpression({ quasi }): void {
      for (const { value } of quasi.quasis)
        for (const [, name] of value.raw.matchAll(/<umb-([\w-]+)/g)) names.add(name!);
    },
  }).visit(parseSync('module.js', code).program);
  return names;
}
