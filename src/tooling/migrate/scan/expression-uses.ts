import type { AddUse, Injections } from './injection.js';
import { addScopeUse } from './scope-in-scripts.js';
import { BY_ADDRESS } from './routes.js';
import { keyOf, lineOf, type Node, propertyOf, type Script } from './script.js';
import { readTemplate } from './template-uses.js';
import { judgeScriptRequest } from './unsigned-requests.js';
import { IDENTIFIERS, OUTER_SCOPE, UNKNOWN, type Use } from '../../model/uses.js';

/** What the readers of one script's expressions share, and where they report what is used. */
export interface ScriptContext {
  readonly script: Script;
  readonly injections: Injections;
  readonly add: AddUse;
  addAll(node: Node, uses: readonly Use[]): void;
}

/** The `owner` of a use that gives a resource a numeric id, which the C# companion makes good. */
export const NUMERIC_ID = 'numeric id';

/** What the old backoffice's own scopes gave to the views inside them. */
const OUTER_MEMBERS =
  /^(\$parent|\$\$\w+|currentNode|currentAction|dialogOptions|nav|control|block|content|variantContent)$/;
const JQUERY_PLUGIN =
  /^(connection|hubConnection|datepicker|datetimepicker|draggable|droppable|resizable|sortable|spectrum|typeahead|tooltip|popover|modal)$/;
const RESOURCE = /^(content|media|entity)Resource$/;
const HTTP_METHOD = /^(get|post|put|patch|delete|head|jsonp)$/;

/** Lists what one node of a script relies on. */
export function addUses(node: Node, context: ScriptContext): void {
  const { script, injections, add } = context;
  const parent = script.parentOf(node);
  if (node.type === 'CallExpression') addCall(node, context);
  if (node.type === 'Property' && parent?.type === 'ObjectExpression')
    addSetting(keyOf(node), node.value, parent, context);
  if (node.type === 'AssignmentExpression') addSetting(keyOf(node.left), node.right, undefined, context);
  const request = judgeScriptRequest(node, script);
  if (request) add(node, request.kind, request.name, request.owner);

  const member = memberReadBy(node, context);
  if (member && IDENTIFIERS.includes(member)) add(node, 'identifier', member);

  const isJoined = (part?: Node): boolean =>
    part?.type === 'TemplateLiteral' || (part?.type === 'BinaryExpression' && part.operator === '+');
  if ((isJoined(node) || node.type === 'Literal') && !isJoined(parent)) {
    const text = script.text(node);
    if (/^[^\s<>]*[^\s<>/]\.html(\?\S*)?$/i.test(text) && !/^(https?:|umbraco\.directives\.html$)/.test(text))
      add(node, 'view', text);
  }

  if (
    node.type === 'MemberExpression' &&
    injections.services.get(node.object) === '$scope' &&
    OUTER_MEMBERS.test(keyOf(node) ?? '')
  )
    add(node, 'doubt', `$scope.${keyOf(node)} may be a part of the old backoffice's own scopes`, OUTER_SCOPE);
  addScopeUse(node, context);
  const isWhole = !(parent?.type === 'MemberExpression' && parent.object === node);
  const isValue =
    node.type === 'MemberExpression' ||
    (node.type === 'Identifier' && (script.isGlobal(node) || isRead(node, script)));
  const path = isWhole && isValue ? script.globalPath(node) : undefined;
  if (!path || (parent?.type === 'UnaryExpression' && parent.operator === 'typeof')) return;
  const variable = script.serverVariablePath(node);
  // The variable that takes a whole branch is followed to where it is read.
  const isFollowed =
    parent?.type === 'VariableDeclarator' &&
    parent.id.type === 'Identifier' &&
    script.resolve(parent.id) !== parent.id;
  if (variable === undefined) add(node, 'global', path, startsAtWindow(node, script) ? 'window' : undefined);
  else if (!isFollowed) add(node, 'serverVariable', variable || UNKNOWN);
}

/** The member that `item.id`, `({ id }) => …` or `_.pluck(items, 'id')` reads. A service's own do not count. */
function memberReadBy(node: Node, { script, injections }: ScriptContext): string | undefined {
  if (node.type === 'MemberExpression') return injections.services.has(node.object) ? undefined : keyOf(node);
  if (node.type === 'Property' && script.parentOf(node)?.type === 'ObjectPattern') return keyOf(node);
  const last =
    node.type === 'CallExpression' && /^(pluck|map)$/.test(keyOf(node.callee) ?? '') && node.arguments.at(-1);
  return last && last.type === 'Literal' ? script.text(last) : undefined;
}

const isRead = (name: Node, script: Script): boolean =>
  !!script.variableOf(name) &&
  !/^(VariableDeclarator|Function.*|AssignmentExpression)$/.test(script.parentOf(name)!.type);

/** Whether an expression is sure to give a number. The root's -1 is no literal, and still works. */
function isNumericId(node: Node, script: Script): boolean {
  if (node.type === 'ArrayExpression')
    return node.elements.some((item) => item && item.type !== 'ArrayExpression' && isNumericId(item, script));
  if (node.type === 'CallExpression')
    return /^(Number|(Number\.)?parseInt)$/.test(script.globalPath(node.callee) ?? '');
  return node.type === 'Literal' && /^[1-9]\d*$/.test(String(node.value));
}

function startsAtWindow(node: Node, script: Script): boolean {
  let start = node;
  while (start.type === 'MemberExpression') start = start.object;
  return script.globalPath(start) === 'window';
}

/** The settings of directives, components and dialogs that name other parts. */
function addSetting(
  key: string | undefined,
  value: Node,
  object: Node | undefined,
  context: ScriptContext,
): void {
  const { script, injections, add, addAll } = context;
  const resolved = script.resolve(value);
  const has = (...keys: string[]): boolean => keys.some((other) => propertyOf(object, other));
  if (
    key === 'controller' &&
    !injections.inject(value) &&
    has('template', 'templateUrl', 'link', 'restrict', 'bindings')
  )
    add(value, 'controller', script.text(value).split(/\s/)[0]!);
  if (key === 'template' && script.text(value).includes('<'))
    addAll(value, readTemplate(script.text(value), script.file, lineOf(resolved)).uses);
  else if (key === 'template' && has('restrict', 'bindings', 'link')) add(value, 'view', UNKNOWN);
  if (/^(href|location)$/.test(key ?? '') && !object && script.text(value).includes('#/'))
    add(value, 'route', script.text(value).replace(/^.*?#/s, ''), BY_ADDRESS);
  if (key === '$get') injections.inject(value);
  if (
    key === 'templateUrl' ||
    (key === 'view' && has('alias', 'label', 'submit', 'close', 'title', 'size', 'config', 'value'))
  ) {
    for (const option of resolved.type === 'ConditionalExpression'
      ? [resolved.consequent, resolved.alternate]
      : [value])
      add(value, 'view', script.text(option));
  }
}

function addCall(
  call: Node & { type: 'CallExpression' },
  { script, injections, add, addAll }: ScriptContext,
): void {
  const {
    callee,
    arguments: [first],
  } = call;
  const method = keyOf(callee);
  const owner = callee.type === 'MemberExpression' ? callee.object : callee;
  const service = injections.services.get(callee) ?? injections.services.get(owner);
  const called = injections.services.has(callee)
    ? service
    : service
      ? `${service}.${method}`
      : script.globalPath(callee);
  const text = (): string => script.text(first);
  const addEndpoint = (verb: string, url: Node | undefined): void =>
    add(call, 'endpoint', script.text(url), verb.toUpperCase());
  const addRequest = (options: Node | undefined, url = propertyOf(options, 'url')): void => {
    const verb = propertyOf(options, 'method') ?? propertyOf(options, 'type');
    addEndpoint(
      verb ? script.text(verb) : options?.type === 'ObjectExpression' || !options ? 'get' : UNKNOWN,
      url,
    );
  };

  if (service === '$http' && HTTP_METHOD.test(method ?? '')) addEndpoint(method!, first);
  if (method === '$on' || called === 'eventsService.on') add(call, 'event', text());
  if (RESOURCE.test(service ?? '') && first && isNumericId(script.resolve(first), script))
    add(call, 'lack', `A numeric id for ${called}, which takes a key or a UDI on 14+`, NUMERIC_ID);
  if (method && !service) add(call, 'stringMethod', method);
  if (JQUERY_PLUGIN.test(method ?? '') && (owner.type === 'CallExpression' || service === '$element'))
    add(call, 'doubt', `.${method}() may be a jQuery plugin of the old backoffice`);
  if (
    /^(scope|isolateScope|injector|controller)$/.test(method ?? '') &&
    call.arguments.length < 2 &&
    !(first?.type === 'ObjectExpression')
  )
    add(call, 'doubt', `.${method}() may reach into the old backoffice's page`);

  switch (called) {
    case '$http':
      return addRequest(first && script.resolve(first));
    case 'fetch':
    case '$.ajax':
    case '$.get':
    case '$.getJSON':
    case '$.post':
      if (called === '$.ajax') return addRequest(first && script.resolve(first));
      return called === '$.post'
        ? addEndpoint('post', first)
        : addRequest(
            called === 'fetch' && call.arguments[1] ? script.resolve(call.arguments[1]) : undefined,
            first,
          );
    case 'umbRequestHelper.downloadFile':
      return addEndpoint('get', first);
    case 'umbRequestHelper.getApiUrl':
      return add(call, 'serverVariable', `umbracoUrls.${text()}`);
    case 'assetsService.load':
    case 'assetsService.loadJs':
    case 'assetsService.loadCss': {
      const list = first && script.resolve(first);
      for (const item of list?.type === 'ArrayExpression' ? list.elements : [first])
        add(call, 'asset', script.text(item ?? undefined));
      return;
    }
    case 'editorService.open':
    case 'overlayService.open': {
      const options = first && script.resolve(first);
      const view = propertyOf(options, 'view');
      if (view && script.resolve(view).type === 'ConditionalExpression') return;
      if (view || options?.type !== 'ObjectExpression' || service === 'editorService')
        add(call, 'view', script.text(view));
      return;
    }
    case '$location.path':
    case '$location.url':
      return first && add(call, 'route', text());
    case '$injector.get':
      add(call, 'service', text());
      return injections.follow(call, text());
    case '$injector.invoke':
    case '$injector.instantiate':
      if (!first || !injections.inject(first)) add(call, 'service', UNKNOWN);
      return;
    case '$controller':
      return add(call, 'controller', text().split(/\s/)[0]!);
    case '$filter':
      return add(call, 'filter', text());
    case '$compile':
      return text().includes(UNKNOWN)
        ? add(call, 'view', UNKNOWN)
        : addAll(call, readTemplate(text(), script.file, lineOf(call)).uses);
  }
}
