import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';
import { LIMITS } from '../../read/limits.js';
import { type Definition, IDENTIFIERS, toDashed, UNKNOWN, type Use } from '../../model/uses.js';
import { type ExpressionPlace, findLocals, findScopePaths, REPEATS } from './scope-in-templates.js';
import { judgeMarkupRequest } from './unsigned-requests.js';

/** What an AngularJS view uses, and the templates that it defines. */
export interface Template {
  readonly uses: Use[];
  /** Those in `<script type="text/ng-template">`. */
  readonly inline: Definition[];
}

/** Attributes that hold text, where only `{{ }}` makes an expression. */
const TEXT_ATTRIBUTE =
  /^(ng-(pattern|href|src|srcset|attr-.*|bind-template|switch-when)|pattern|title|label|text|description|placeholder|alt|value|href|src|name|class|style|accept|caption|label-.*|aria-.*)$/;

/** Lists what markup relies on. `firstLine` is where it starts in its file. */
export function readTemplate(markup: string, file: string, firstLine = 1): Template {
  const { uses, inline }: Template = { uses: [], inline: [] };
  const toLine = (line = 1): number => firstLine + line - 1;

  function addExpressions(text: string, line: number, isExpression: boolean, place: ExpressionPlace): void {
    let at = line;
    for (const [index, part] of (isExpression ? ['', text] : text.split('{{')).entries()) {
      const inBraces = isExpression ? part : part.split('}}')[0]!;
      // The first part comes before any opening braces.
      const expression = index === 0 ? '' : inBraces;
      for (const [, name] of expression
        .replace(/'[^']*'|"[^"]*"|\|\|/g, '0')
        .matchAll(/\|\s*([a-z_$][\w$]*)/gi))
        uses.push({ kind: 'filter', name: name!, file, line: at });
      for (const [name, owner] of findScopePaths(expression, place))
        uses.push({ kind: 'scope', name, owner, file, line: at });
      at += part.split('\n').length - 1;
    }
  }

  function visit(node: Html.ChildNode, outerLocals: readonly string[]): void {
    const line = toLine(node.sourceCodeLocation?.startLine);
    if (defaultTreeAdapter.isTextNode(node))
      return addExpressions(node.value, line, false, { locals: outerLocals });
    if (!defaultTreeAdapter.isElementNode(node)) return;
    const tag = toDashed(node.tagName.toLowerCase());
    const attributes = new Map(node.attrs.map(({ name, value }) => [toDashed(name.toLowerCase()), value]));
    const add = (kind: Use['kind'], name: string, at = line, owner?: string): void => {
      uses.push({ kind, name, owner, file, line: at });
    };

    if (tag === 'script' && attributes.get('type') === 'text/ng-template') {
      const text = (node.childNodes[0] as Html.TextNode | undefined)?.value ?? '';
      const name = attributes.get('id') ?? '';
      inline.push({
        kind: 'template',
        name,
        file,
        lines: 0,
        uses: readTemplate(text, file, line).uses,
      });
      return;
    }
    if (tag === 'script') return add('doubt', 'A <script> in a view may not run. List it with --script');
    if (tag === 'link' && attributes.has('href')) add('asset', toText(attributes.get('href')!));
    const isHtml = node.namespaceURI.endsWith('xhtml');
    if (isHtml) add('element', tag);

    const locals = [...outerLocals, ...findLocals(attributes)];
    const owner = [tag, ...attributes.keys()].join(' ');
    for (const { name: written, value } of node.attrs) {
      const name = toDashed(written.toLowerCase());
      const at = toLine(
        node.sourceCodeLocation?.attrs?.[written]?.startLine ?? node.sourceCodeLocation?.startLine,
      );
      // SVG has dashed attributes of its own, and so has any `data-` name, unless it is a directive's.
      const mayBePlain = !isHtml || written.startsWith('data-');
      add('attribute', name, at, mayBePlain ? undefined : owner);
      const isExpression = !TEXT_ATTRIBUTE.test(name) && !value.includes('{{');
      addExpressions(value, at, isExpression, {
        // The list of an ng-repeat is evaluated outside it.
        locals: REPEATS.test(name) ? outerLocals : locals,
        attribute: isExpression ? name : undefined,
      });
      // These are the attributes that can put something into the value.
      if (/^ng-(click|change|options|value|init)$/.test(name))
        for (const [, member] of value.replace(/track by.*/s, '').matchAll(/\.(\w+)/g))
          if (IDENTIFIERS.includes(member!)) add('identifier', member!, at);
      const request = judgeMarkupRequest(tag, name, value);
      if (request) add(request.kind, request.name, at, request.owner);
      if (name === 'ng-controller') add('controller', value.trim().split(/\s/)[0]!, at);
      if (/^(ng-)?href$/.test(name) && /^(\/umbraco\/?)?#!?\/./.test(value))
        add('route', toText(value.replace(/^.*?#!?/, '')), at);
      if (name === 'ng-include' ? value : tag === 'ng-include' && name === 'src')
        add('view', /^\s*(['"])([^'"]*)\1\s*$/.exec(value)?.[2] ?? UNKNOWN, at);
      else
        for (const [path] of value.matchAll(/(?<![^'"])[^'"\s]*App_Plugins[^'"\s]*\.html/gi))
          add('view', path, at);
    }
    if (!attributes.has('ng-non-bindable') && tag !== 'style')
      for (const child of node.childNodes) visit(child, locals);
  }

  let depth = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPop() {
      depth--;
    },
    onItemPush({ sourceCodeLocation }) {
      depth++;
      if (depth > LIMITS.nesting)
        throw new RangeError(`Elements are nested more than ${LIMITS.nesting} deep`, {
          cause: sourceCodeLocation?.startLine,
        });
    },
  };
  try {
    const { childNodes } = parseFragment(markup, { sourceCodeLocationInfo: true, treeAdapter });
    for (const node of childNodes) visit(node, []);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    uses.push({ kind: 'fault', name: error.message, file, line: toLine(error.cause as number | undefined) });
  }
  return { uses, inline };
}

const toText = (value: string): string => value.replace(/\{\{.*?\}\}/gs, UNKNOWN);
