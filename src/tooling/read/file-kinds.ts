const WEB_ASSET =
  /\.(html?|m?js|css|wasm|a?png|avif|bmp|cur|gif|ico|jpe?g|svg|webp|eot|otf|ttf|woff2?|mp[34]|ogg|wav|webm|vtt)$/i;

const DATA = /\.((geo|topo)?json|xml|txt|[ct]sv|md|pdf|docx|xlsx|zip|hbs|mustache|tm?pl|webmanifest)$/i;

const PRIVATE = [
  /(^|\/)\./,
  /\.(config|env|pubxml|publishsettings|user|snk|pfx|p12|pem|key|jks|db|sqlite|sdf|mdf|bak|log|cs|csproj|sln|dll|pdb)$/i,
  /(^|\/)([^/]*(secret|credential|password|connectionstring)[^/]*|(app|launch|local\.)settings[^/]*)\.(json|xml|txt)$/i,
  /(^|\/)((package|package-lock|[jt]sconfig[^/]*)\.json|id_(rsa|ecdsa|ed25519))$/i,
];

/** Whether a path, with forward slashes, is that of settings, a key, source code or a hidden file. */
export const looksPrivate = (path: string): boolean => PRIVATE.some((pattern) => pattern.test(path));

/** Whether a file is of a kind that only a browser has a use for. */
export const isWebAsset = (path: string): boolean => WEB_ASSET.test(path) && !looksPrivate(path);

/** Whether a file is of a kind that a view may load, but that may as well be meant for the server or the author. */
export const isDataFile = (path: string): boolean => DATA.test(path) && !looksPrivate(path);

/** Umbraco's default `BrowsableFileExtensions` (UmbracoPluginSettings.cs), less the two for which ASP.NET Core has no content type. */
const SERVED = /\.(html|css|js|jpe?g|gif|png|svg|eot|ttf|woff2?|xml|json|map)$/;

/** Whether Umbraco 9+ serve a file from `App_Plugins` in a site's content root. The ending must be in lower case. */
export const isServedByUmbraco = (path: string): boolean => SERVED.test(path);

/** The step that makes Umbraco serve any other file. */
export const TO_SERVE_ANY_FILE =
  'Deploy to wwwroot/App_Plugins (Umbraco 11+), or add the ending to Umbraco:CMS:Plugins:BrowsableFileExtensions.';
