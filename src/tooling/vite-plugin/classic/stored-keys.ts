/**
 * The loader's part for a plugin with property editors. Saving on Umbraco 8-13 blanks every key that starts with `$`,
 * such as `$type`, in a deep copy of the item. No editor can prevent that for a value in another language or in a
 * closed block, so this acts on the request. A copy keeps its prototype, whose `toJSON` fills those keys in again.
 *
 * It touches only the values of the plugin's own editors. A request does not say whose a value is, so that is learnt
 * from the items and the empty blocks that the server has sent, where each property names its view.
 *
 * The server's Json.NET takes a `$type`, `$id`, `$ref` or `$values` at the very start of a value for its own, and
 * drops it. So those go last.
 */
export const writeKeyKeeper = (views: readonly string[]): string => String.raw`
  var ownViews = ${JSON.stringify(views.map((view) => view.toLowerCase()))};
  var ownProperties = Object.create(null);

  function isObject(value) { return !!value && typeof value === 'object'; }

  function learn(part, types) {
    if (!isObject(part)) return;
    if (part.contentTypeAlias) types = [part.contentTypeAlias, part.contentTypeKey].filter(Boolean);
    if (!('view' in part && 'value' in part)) return Object.keys(part).forEach(function (key) { learn(part[key], types); });
    var view = String(part.view).toLowerCase().replace(/^.*\/app_plugins\/|\?.*/g, '');
    types.forEach(function (type) { ownProperties[type + '/' + part.alias] = ownViews.indexOf(view) >= 0; });
  }

  function protect(part, type) {
    if (!isObject(part)) return;
    var blockType = !part.contentTypeAlias && (part.contentTypeKey || part.ncContentTypeAlias);
    type = blockType || part.contentTypeAlias || type;
    Object.keys(part).forEach(function (key) {
      // Block editors keep scopes and forms under such keys.
      if (key.charAt(0) === '$') return;
      var alias = blockType ? key : key === 'value' && part.alias;
      if (alias && ownProperties[type + '/' + alias]) keepKeys(part[key], true);
      else protect(part[key], alias ? undefined : type);
    });
  }

  function keepKeys(value, isWhole) {
    if (!isObject(value)) return;
    var kept = {};
    Object.keys(value).forEach(function (key) {
      if (key.slice(0, 2) === '$$') return;
      if (key.charAt(0) === '$' && value[key] !== undefined) kept[key] = value[key];
      keepKeys(value[key]);
    });
    if (Object.keys(kept).length === 0) return;
    function toJSON() {
      var json = Object.assign({}, this);
      Object.keys(kept).forEach(function (key) {
        if (!(key in json)) return;
        var item = json[key] === undefined ? kept[key] : json[key];
        if (isWhole && /^\$(type|id|ref|values)$/.test(key)) delete json[key];
        json[key] = item;
      });
      return json;
    }
    Object.setPrototypeOf(value, Object.defineProperty({}, 'toJSON', { value: toJSON }));
  }

  app.config(['$httpProvider', function ($httpProvider) {
    // Another plugin's interceptor may have made up a response, which then has no request.
    function isForItem(config) { return /\/umbracoapi\/(content|media|member)\//i.test(config && config.url); }
    // First, to see a request before Umbraco's own interceptor does.
    $httpProvider.interceptors.unshift(function () {
      return {
        request: function (config) {
          if (isForItem(config)) protect(config.data);
          return config;
        },
        response: function (response) {
          if (response && isForItem(response.config)) learn(response.data, []);
          return response;
        }
      };
    });
  }]);
`;
