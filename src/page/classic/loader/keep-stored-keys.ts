import type { IHttpInterceptor, IHttpProvider, IModule, IRequestConfig } from 'angular';
import type { PluginFacts } from './plugin-facts.js';

type Json = Record<string, unknown>;

/** Whether one of the plugin's editors edits a property, by `<content type's alias or key>/<property's alias>`. */
type Ownership = Record<string, boolean | undefined>;

const ITEM_API = /\/umbracoapi\/(content|media|member)\//i;
const AROUND_VIEW_PATH = /^.*\/app_plugins\/|\?.*/g;
const JSON_NET_KEY = /^\$(type|id|ref|values)$/;

/**
 * Keeps keys such as `$type` in the values of the plugin's own property editors.
 *
 * Umbraco 8-13 blank every key that starts with `$` in a deep copy of what they post
 * (`donotpostdollarvariablesrequest.interceptor.js`). No editor can prevent that for a value in another language
 * or in a closed block, so this acts on the request. A request does not say which editor a value belongs to. That
 * is learnt from the items and the empty blocks that the server has sent, where each property names its view.
 */
export function keepStoredKeys(app: IModule, { editorViews }: PluginFacts): void {
  const ownership: Ownership = Object.create(null);
  const interceptor: IHttpInterceptor = {
    request(config) {
      if (isForItem(config)) protectOwnValues(config.data, undefined, ownership);
      return config;
    },
    response(response) {
      if (isForItem(response?.config)) learnOwnership(response.data, [], editorViews, ownership);
      return response;
    },
  };
  // It goes first, to see a request before Umbraco's own interceptor does.
  app.config([
    '$httpProvider',
    (provider: IHttpProvider) => provider.interceptors.unshift(() => interceptor),
  ]);
}

/** Another plugin's interceptor may have made up a response, which then has no request. */
function isForItem(config: IRequestConfig | undefined): boolean {
  return ITEM_API.test(config?.url ?? '');
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null;
}

/** Searches a part of a response for properties. `outerTypes` are the names of the content type around it. */
function learnOwnership(
  part: unknown,
  outerTypes: readonly unknown[],
  ownViews: readonly string[],
  ownership: Ownership,
): void {
  if (!isObject(part)) return;
  const { contentTypeAlias, contentTypeKey } = part;
  const types = contentTypeAlias ? [contentTypeAlias, contentTypeKey].filter(Boolean) : outerTypes;
  const isProperty = 'view' in part && 'value' in part;
  if (isProperty) {
    const view = String(part['view']).toLowerCase().replace(AROUND_VIEW_PATH, '');
    for (const type of types) ownership[`${type}/${part['alias']}`] = ownViews.includes(view);
  } else {
    for (const child of Object.values(part)) learnOwnership(child, types, ownViews, ownership);
  }
}

/**
 * Searches a part of a request for the plugin's values. An item lists its properties as `{ alias, value }`. A block
 * or a row of Nested Content has each value under the property's alias, beside the name of its own type.
 */
function protectOwnValues(part: unknown, outerType: unknown, ownership: Ownership): void {
  if (!isObject(part)) return;
  const itemType = part['contentTypeAlias'];
  const blockType = itemType ? undefined : part['contentTypeKey'] || part['ncContentTypeAlias'];
  const type = itemType || blockType || outerType;

  // Block editors keep scopes and forms under `$` keys, and those lead in circles.
  for (const key of Object.keys(part).filter((name) => !name.startsWith('$'))) {
    const listedAlias = key === 'value' ? part['alias'] : undefined;
    const alias = blockType ? key : listedAlias;
    if (!alias) protectOwnValues(part[key], type, ownership);
    else if (ownership[`${type}/${alias}`]) keepDollarKeys(part[key], { isWholeValue: true });
    // Another editor's value may hold blocks, which name their own types.
    else protectOwnValues(part[key], undefined, ownership);
  }
}

/** Umbraco's copy of an object has the same prototype, so a `toJSON` there can fill the blanked keys in again. */
function keepDollarKeys(value: unknown, { isWholeValue }: { isWholeValue: boolean }): void {
  if (!isObject(value)) return;
  const kept: Json = {};
  // Keys with two dollars are AngularJS's own, such as `$$hashKey`.
  for (const key of Object.keys(value).filter((name) => !name.startsWith('$$'))) {
    if (key.startsWith('$') && value[key] !== undefined) kept[key] = value[key];
    keepDollarKeys(value[key], { isWholeValue: false });
  }
  if (Object.keys(kept).length === 0) return;

  function toJSON(this: Json): Json {
    const json = Object.assign({}, this);
    for (const key of Object.keys(kept).filter((name) => name in json)) {
      const restored = json[key] === undefined ? kept[key] : json[key];
      // The server's Json.NET takes such a key at the very start of a value for its own, and drops it. So it goes last.
      if (isWholeValue && JSON_NET_KEY.test(key)) Reflect.deleteProperty(json, key);
      json[key] = restored;
    }
    return json;
  }
  Object.setPrototypeOf(value, Object.defineProperty({}, 'toJSON', { value: toJSON }));
}
