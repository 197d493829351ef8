/**
 * The loader's part for a plugin with property editors. Saving on Umbraco 8-13 blanks every key that starts with `$`,
 * such as `$type`, in a deep copy of the item. No editor can prevent that for a value in another language or in a
 * closed block, so this acts as the item arrives. A copy keeps its prototype, whose `toJSON` fills those keys in again.
 * `toModelValue` does the same for a new value.
 */
export const KEEP_STORED_KEYS = String.raw`
  function keepKeys(value) {
    if (!value || typeof value !== 'object') return;
    var stored = {};
    Object.keys(value).forEach(function (key) {
      if (/^\$[^$]/.test(key)) stored[key] = value[key];
      keepKeys(value[key]);
    });
    if (Object.keys(stored).length === 0) return;
    function toJSON() {
      var json = Object.assign({}, this);
      for (var key in stored) if (key in json && json[key] === undefined) json[key] = stored[key];
      return json;
    }
    Object.setPrototypeOf(value, Object.defineProperty({}, 'toJSON', { value: toJSON }));
  }

  app.config(['$httpProvider', function ($httpProvider) {
    $httpProvider.interceptors.push(function () {
      return {
        response: function (response) {
          // Another plugin's interceptor may have made up the response.
          var url = response && response.config && response.config.url;
          if (/\/umbracoapi\/(content|media|member)\//i.test(url)) keepKeys(response.data);
          return response;
        }
      };
    });
  }]);
`;
