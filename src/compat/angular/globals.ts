import { type LegacyPlugin, sitePath } from './legacy-plugin.js';
import { page } from './page.js';
import {
  GLOBALS,
  type OBJECT_EXTENSIONS,
  type SERVER_VARIABLES,
  type STRING_EXTENSIONS,
} from './supported.js';

export const toBoolean = (value: unknown): boolean => /^(1|true)$/i.test(String(value));

/** `crypto.randomUUID` is missing on sites that are served over plain HTTP. */
export const createGuid = (): string =>
  'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16));

const toPascalCase = (text: string): string =>
  text
    .split(/[\s.-]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

/** A leading acronym is lowered whole, up to the capital that starts the next word. */
const toCamelCase = (text: string): string =>
  toPascalCase(text).replace(/^[A-Z]+(?=[A-Z])|^./, (start) => start.toLowerCase());

export function installGlobals(plugin: LegacyPlugin): void {
  const { angular } = page;
  addMissing(page, {
    Umbraco: {},
    Utilities: Object.fromEntries(GLOBALS.Utilities.map((name) => [name, angular[name]])),
  });
  page.Umbraco.Sys ??= { ServerVariables: {} };
  angular.merge(page.Umbraco.Sys.ServerVariables, coreVariables(plugin), plugin.serverVariables);

  addMissing<(typeof OBJECT_EXTENSIONS)[number]>(Object, { toBoolean });
  addMissing<(typeof STRING_EXTENSIONS.static)[number]>(String, { CreateGuid: createGuid });
  addMissing<(typeof STRING_EXTENSIONS.prototype)[number]>(String.prototype, {
    detectIsJson(this: string) {
      return /^(\{.*\}|\[.*\])$/s.test(this);
    },
    toCamelCase(this: string) {
      return toCamelCase(this);
    },
    toPascalCase(this: string) {
      return toPascalCase(this);
    },
    toUmbracoAlias(this: string) {
      return toCamelCase(this.replace(/[^a-z\d\s.-]/gi, ''));
    },
  });
}

/** The page is Umbraco's and other plugins' too, so nothing of theirs is replaced and nothing new is enumerable. */
export function addMissing<Name extends string>(target: object, members: Record<Name, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

function coreVariables({ version }: LegacyPlugin): object {
  const byPath: Record<(typeof SERVER_VARIABLES)[number], unknown> = {
    'application.applicationPath': sitePath(),
    'application.cacheBuster': version,
    isDebuggingEnabled: false,
    'umbracoSettings.appPluginsPath': `${sitePath()}App_Plugins`,
    'umbracoSettings.umbracoPath': new URL('.', document.baseURI).pathname.slice(0, -1),
  };
  const trees = Object.entries(byPath).map(([path, value]) =>
    path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
  );
  return page.angular.merge({ umbracoUrls: {} }, ...trees) as object;
}
