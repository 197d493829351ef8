import { type ESTree, parseSync, Visitor } from 'vite';
import { browserModules } from '../../model/browser-export.js';
import { writeImport } from '../generated-code.js';
import { elementFor, UMBRACO_ELEMENTS, type UmbracoElementName } from './umbraco-modules.js';

const browser = browserModules<{
  '../../../dom/define-if-free.js': typeof import('../../../dom/define-if-free.js');
}>(import.meta.url);

const NAME = `umb-(${UMBRACO_ELEMENTS.join('|')})(?![\\w-])`;
const IN_MARKUP = new RegExp(`(?<=</?)${NAME}`, 'g');
/** A type selector. A class, an id, a custom property, a file's name and an attribute's value are none. */
const IN_SELECTOR = new RegExp(`(?<=^|[\\s,>+~({}]|\\*/|\\\\n)(?<!url\\(\\s*)${NAME}(?![^[]*\\])`, 'g');

/** The functions and template tags of the DOM and of Lit whose first argument is a selector, CSS or a tag's name. */
const TAKES_SELECTOR =
  /^(querySelector(All)?|closest|matches|createElement|getElementsByTagName|whenDefined|query(All|Async)?|css|unsafeCSS|literal|unsafeStatic|replaceSync|insertRule)$/;
/** The options that hold one, such as `handleSelector` and `ignorer` of Umbraco's sorter. */
const HOLDS_SELECTOR = /selectors?$|^(ignorer|elementName|localName|tagName)$/i;

/**
 * Gives Umbraco's elements other tags in a module. On 8-13, `umb-icon` is an AngularJS directive and `umb-localize`
 * belongs to the login screen. Only markup and selectors change, and never a text that is just data. The new tags are
 * as long as Umbraco's, which keeps source maps true.
 */
export function withOwnTags(code: string): string {
  const { texts, selectors } = findTexts(code);
  const used = new Set<UmbracoElementName>();
  const rename = (_: string, name: UmbracoElementName): string => {
    used.add(name);
    return `ul1-${name}`;
  };
  const renameInCss = (css: string): string => css.replace(IN_SELECTOR, rename);

  let result = code;
  for (const node of texts) {
    // A text's source starts with its quote, or with the brace that ends an expression in a template.
    const [, quote = '', text = ''] = /^(["'`}]?)([^]*)$/.exec(code.slice(node.start, node.end))!;
    const renamed = selectors.has(node)
      ? renameInCss(text)
      : text.replace(IN_MARKUP, rename).replace(/<style\b[^]*?(<\/style>|$)/g, renameInCss);
    if (renamed !== text) result = result.slice(0, node.start) + quote + renamed + result.slice(node.end);
  }
  return [result, ...[...used].map(writeDefinition)].join('\n');
}

const writeDefinition = (name: UmbracoElementName, index: number): string =>
  [
    writeImport(elementFor(name), `UlbElement${index}`),
    writeImport(browser('../../../dom/define-if-free.js', 'defineIfFree'), `ulbDefine${index}`),
    `ulbDefine${index}('ul1-${name}', UlbElement${index});`,
  ].join('\n');

/** A module's strings and parts of templates, and the ones among its nodes that are used as selectors. */
function findTexts(code: string): { texts: ESTree.Node[]; selectors: Set<ESTree.Node> } {
  const texts: ESTree.Node[] = [];
  const selectors = new Set<ESTree.Node>();
  const variables: ESTree.VariableDeclarator[] = [];
  const addIf = (isSelector: boolean, node: ESTree.Node | null | undefined): void => {
    if (isSelector && node) selectors.add(node);
  };

  new Visitor({
    Literal(node): void {
      if (typeof node.value === 'string') texts.push(node);
    },
    TemplateElement(node): void {
      texts.push(node);
    },
    VariableDeclarator(node): void {
      variables.push(node);
    },
    TaggedTemplateExpression: ({ tag, quasi }) => addIf(TAKES_SELECTOR.test(nameOf(tag)), quasi),
    CallExpression({ callee, arguments: [first] }): void {
      const asksRegistry = callee.type === 'MemberExpression' && nameOf(callee.object) === 'customElements';
      addIf(TAKES_SELECTOR.test(nameOf(callee)) || (asksRegistry && nameOf(callee) === 'get'), first);
    },
    Property: ({ key, value }) => addIf(HOLDS_SELECTOR.test(nameOf(key)), value),
    PropertyDefinition: ({ key, value }) => addIf(HOLDS_SELECTOR.test(nameOf(key)), value),
    AssignmentExpression: ({ left, right }) => addIf(HOLDS_SELECTOR.test(nameOf(left)), right),
    BinaryExpression({ left, right }): void {
      addIf(nameOf(left) === 'localName', right);
      addIf(nameOf(right) === 'localName', left);
    },
  }).visit(parseSync('module.js', code).program);

  // A set's loop also visits what is added on the way.
  for (const node of selectors) partsOf(node, variables).forEach((part) => selectors.add(part));
  return { texts, selectors };
}

/** The nodes from which an expression takes its text. A variable is found by its name alone. */
function partsOf(node: ESTree.Node, variables: readonly ESTree.VariableDeclarator[]): ESTree.Node[] {
  switch (node.type) {
    case 'TemplateLiteral':
      return [...node.quasis, ...node.expressions];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'Identifier':
      return variables.flatMap(({ id, init }) => (init && nameOf(id) === node.name ? [init] : []));
    default:
      return [];
  }
}

/** The last name in `a.b.c`, or the name of an identifier or a quoted key. */
function nameOf(node: ESTree.Node): string {
  if (node.type === 'MemberExpression') return nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : '';
}
