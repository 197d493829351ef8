import { UNKNOWN, type Use } from '../../model/uses.js';
import { keyOf, type Node, propertyOf, type Script } from './script.js';

/** The `owner` of a use that stands for a request without the user's token. */
export const UNSIGNED = 'unsigned request';

/** What a request comes to, before it has a place. */
export type RequestUse = Pick<Use, 'kind' | 'name' | 'owner'>;

/** What scripts call with an address, for the browser itself to send a request. */
const SENDER = /^(fetch|open|location\.(assign|replace)|navigator\.sendBeacon|EventSource|WebSocket)$/;

/** The attributes whose address the browser fetches itself, after their element. */
const FETCHED =
  /^((img|iframe|embed|video|audio|source) (ng-)?(attr-)?src|object (ng-attr-)?data|form (ng-attr-)?action)$/;

/**
 * Judges a request that carries only cookies, which were enough on 8-13. `how` names the way in which it is sent. Any
 * other address on the site is doubted only for the ways that mostly go to a controller.
 */
function judge(how: string, url: string, isLikely = false): RequestUse | undefined {
  const path = url.replace(/[?#].*/s, '');
  if (
    /^(https?:|wss?:)?\/\/[\w-]|App_Plugins\/|appPluginsPath|\.(html|css|js|json|png|svg|jpe?g|gif)$/i.test(
      path,
    )
  )
    return undefined;
  if (/(^|[/}\u2026])backoffice\//i.test(path))
    return {
      kind: 'lack',
      name: `The user's sign-in for ${how}, which gets 401 on 14+. Use $http`,
      owner: UNSIGNED,
    };
  const mayBeController =
    /^\/?\{[^}]*(api|controller|service|baseurl)/i.test(path) ||
    (isLikely && !/umbraco\/(surface|delivery)\//i.test(path));
  if (!mayBeController) return undefined;
  return { kind: 'doubt', name: `${how} does not carry the user's sign-in on 14+, as $http does` };
}

/** Judges a node of a script, if it sends a request in a way that the bridge cannot add the token to. */
export function judgeScriptRequest(node: Node, script: Script): RequestUse | undefined {
  if (node.type === 'AssignmentExpression') {
    const target = script.globalPath(node.left)?.replace(/^document\./, '') ?? '';
    if (/^location(\.href)?$/.test(target)) return judge(target, script.text(node.right));
    const key = keyOf(node.left) ?? '';
    return /^(src|action)$/.test(key) ? judge(`.${key}`, script.text(node.right)) : undefined;
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  const [first, second] = node.arguments;
  const called = script.globalPath(node.callee) ?? '';
  if (called === '$.ajax' && script.text(propertyOf(first && script.resolve(first), 'async')) === 'false') {
    // The token takes a moment to get, so a request that waits for nothing goes without it.
    return judge(
      '$.ajax() with "async: false"',
      script.text(propertyOf(script.resolve(first!), 'url')),
      true,
    );
  }
  if (SENDER.test(called)) {
    const isSigned = called === 'fetch' && hasOwnToken(second, script);
    const how = called === 'open' ? 'window.open()' : `${called}()`;
    return isSigned ? undefined : judge(how, script.text(first), /^(fetch|EventSource)$/.test(called));
  }
  const method = keyOf(node.callee);
  if (method === 'withUrl') return judge('SignalR', script.text(first), true);
  const owner = node.callee.type === 'MemberExpression' ? script.resolve(node.callee.object) : undefined;
  const isRequest = owner?.type === 'NewExpression' && script.globalPath(owner.callee) === 'XMLHttpRequest';
  return isRequest && method === 'open' ? judge('XMLHttpRequest', script.text(second), true) : undefined;
}

/** Judges an attribute of a view, if the browser fetches its address itself. */
export function judgeMarkupRequest(tag: string, attribute: string, value: string): RequestUse | undefined {
  if (!FETCHED.test(`${tag} ${attribute}`)) return undefined;
  // The text in an expression counts, as in `{{ 'backoffice/Shop/Logo?id=' + id }}`.
  const url = value.replace(
    /\{\{(.*?)\}\}/gs,
    (_, code: string) => /['"](.*?)['"]/.exec(code)?.[1] ?? UNKNOWN,
  );
  return judge(`<${tag} ${attribute}>`, url);
}

function hasOwnToken(options: Node | undefined, script: Script): boolean {
  const headers = propertyOf(options && script.resolve(options), 'headers');
  return !!propertyOf(headers && script.resolve(headers), 'Authorization');
}
