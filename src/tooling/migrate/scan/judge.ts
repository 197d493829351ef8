import globals from 'globals';
import * as supported from '../../../compat/angular/supported.js';
import { treeEditedBy } from '../../../compat/angular/trees/item-editors.js';
import { valueAt } from '../../model/declarations.js';
import { type DefinitionKind, type Part, UNKNOWN, type Use } from '../../model/uses.js';
import { coreViewName } from '../../read/core-views.js';
import { sameText } from '../../read/letter-case.js';
import { OUTSIDE } from '../site/site-paths.js';
import type { Catalogue } from './catalogue.js';
import { NUMERIC_ID } from './expression-uses.js';
import { isRouteEvent, judgeRoute } from './routes.js';

/** What a use comes to. With nothing set, it is supported. */
export interface Ruling {
  /** More of the plugin that the view needs. */
  readonly parts?: readonly Part[];
  readonly missing?: string;
  readonly doubt?: string;
}

type Table = Readonly<Record<string, readonly string[] | null>>;
const has = (list: readonly string[], name: string): boolean => list.includes(name);
const entry = (table: Table, name: string): readonly string[] | null | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

const UMBRACOS_MARKUP = /^(umb-|val-|ngf-|ui-|hotkey|on-outside-click|checklist-|ng-file-|ng-view$)/;
const PLAIN_ATTRIBUTE =
  /^(aria-.*|accept-charset|http-equiv|class|style|id|role|title|name|type|tabindex|hidden|slot|dir|lang)$/;
const UMBRACOS_STRING_METHODS =
  /^(detectIsJson|toCamelCase|toPascalCase|toUmbracoAlias|stripHtml|htmlEncode|htmlDecode)$/;
const UMBRACOS_VARIABLES = /^(umbraco(Urls|Settings|Plugins)|application|externalLogins|features)\b/;
const ANGULARS_EVENTS = /^\$(destroy|includeContent\w+)$/;

/** Says whether Umbraco 14+ has what a use asks for, from the plugin itself or from the runtime's list. */
export class Judge {
  constructor(private readonly catalogue: Catalogue) {}

  rule(use: Use): Ruling {
    const { kind, name, owner = '' } = use;
    if (
      name.includes(UNKNOWN) &&
      /^(controller|service|filter|module|asset|event|serverVariable)$/.test(kind) &&
      !this.#isKnownEnough(use)
    )
      return {
        doubt: `A ${kind.replace('Variable', ' variable').replace('asset', 'file')} is chosen at run time${name === UNKNOWN ? '' : `: ${name}`}`,
      };
    switch (kind) {
      case 'fault':
        return { missing: `A file that can be parsed: ${name}` };
      case 'doubt':
        return { doubt: name };
      case 'lack':
        return owner === NUMERIC_ID && this.catalogue.plugin.declared.hasCompanion ? {} : { missing: name };
      case 'identifier':
      case 'scope':
        return {};
      case 'controller':
        return this.#ownOr(kind, name, false);
      case 'service':
        return this.#ownOr(
          kind,
          name,
          entry(supported.SERVICES, name) !== undefined ||
            has(supported.ANGULAR_SERVICES, name) ||
            name === '$delegate',
        );
      case 'filter':
        return this.#ownOr(kind, name, has([...supported.FILTERS, ...supported.ANGULAR_FILTERS], name));
      case 'module':
        return this.#ownOr(kind, name, has(supported.MODULES, name));
      case 'member':
        return !this.#membersOf(owner) || has(this.#membersOf(owner)!, name)
          ? {}
          : { missing: `The member ${owner}.${name}` };
      case 'escape':
        return this.#membersOf(name) || /^\$(injector|compile|controller)$/.test(name)
          ? { doubt: `${name} is passed on, so its use cannot be followed` }
          : {};
      case 'element':
        return this.#element(name);
      case 'attribute':
        return this.#attribute(name, owner);
      case 'view':
        return this.#view(name);
      case 'asset':
        return this.#asset(name);
      case 'route':
        return judgeRoute(use, this.catalogue.plugin.extensions);
      case 'endpoint':
        return /backoffice\/Umbraco(Api|Trees)\//i.test(name) && !this.#isMoved(name)
          ? { missing: `Umbraco's old endpoint ${name}` }
          : {};
      case 'serverVariable':
        return this.#serverVariable(name);
      case 'global':
        return this.#global(name, owner === 'window');
      case 'stringMethod':
        return !UMBRACOS_STRING_METHODS.test(name) ||
          has(supported.STRING_EXTENSIONS.prototype, name) ||
          this.catalogue.provides(name)
          ? {}
          : { doubt: `.${name}() may be a string method of the old backoffice` };
      case 'event':
        if (ANGULARS_EVENTS.test(name) || has(supported.EVENTS, name) || this.catalogue.provides(name))
          return {};
        if (isRouteEvent(name, this.catalogue.plugin.extensions)) return {};
        return supported.CORE_EVENT.test(name)
          ? { missing: `The event ${name}` }
          : { doubt: `Nothing in the plugin is seen to raise the event ${name}` };
    }
  }

  #isKnownEnough({ kind, name }: Use): boolean {
    return kind === 'asset' && !name.split('?')[0]!.includes(UNKNOWN);
  }

  #ownOr(kind: DefinitionKind, name: string, isSupported: boolean, subject = `The ${kind} ${name}`): Ruling {
    const parts = this.catalogue.find(kind, name);
    if (parts.length > 0 || isSupported) return { parts };
    const fault = this.catalogue.faultBehind(name);
    return fault ? { parts: [{ file: fault.file, lines: 0, uses: [fault] }] } : { missing: subject };
  }

  #membersOf(service: string): readonly string[] | null | undefined {
    return this.catalogue.find('service', service).length > 0 ? null : entry(supported.SERVICES, service);
  }

  #element(tag: string): Ruling {
    const isPlain =
      !tag.includes('-') ||
      (/^(ng|uui)-/.test(tag) && tag !== 'ng-view') ||
      has(supported.INERT_TAGS, tag) ||
      this.catalogue.provides(tag);
    const isSupported = isPlain || !!entry(supported.DIRECTIVES, tag);
    const ruling = this.#ownOr('directive', tag, isSupported, `The element <${tag}>`);
    return isPlain && !ruling.parts?.length ? this.#unlessBroken(tag) : ruling;
  }

  /** A name without a dash is HTML's, unless a script that could not be parsed makes it a directive. */
  #unlessBroken(name: string): Ruling {
    const fault = this.catalogue.faultBehind(name);
    const read = fault && this.catalogue.plugin.texts.get(fault.file);
    const registers =
      read &&
      'text' in read &&
      /^[\w-]+$/.test(name) &&
      new RegExp(`(directive|component)\\(\\s*["']${name}["']`).test(read.text);
    return registers ? this.#ownOr('directive', name, false) : {};
  }

  #attribute(name: string, owner: string): Ruling {
    const own = this.catalogue.find('directive', name);
    if (own.length > 0 || entry(supported.DIRECTIVES, name) || has(supported.INERT_TAGS, name))
      return { parts: own };
    const takers = owner.split(' ').filter((other) => other !== name);
    const isOwn = (taker: string): boolean => this.catalogue.find('directive', taker).length > 0;
    if (takers.some((taker) => name.startsWith(`${taker}-`) && isOwn(taker))) return {};
    if (UMBRACOS_MARKUP.test(name)) return this.#ownOr('directive', name, false, `The attribute ${name}`);
    if (!owner || name.startsWith('ng-') || PLAIN_ATTRIBUTE.test(name)) return {};

    const [tag = ''] = owner.split(' ');
    if (takers.some((taker) => isOwn(taker) || has(entry(supported.DIRECTIVES, taker) ?? [], name)))
      return {};
    if (entry(supported.DIRECTIVES, tag)) return { doubt: `<${tag}> ignores its attribute ${name} on 14+` };
    // An unknown element has a finding of its own, so its attributes need none.
    if (
      tag.includes('-') ||
      takers.some((taker) => UMBRACOS_MARKUP.test(taker) && !entry(supported.DIRECTIVES, taker))
    )
      return {};
    if (!name.includes('-')) return this.#unlessBroken(name);
    return this.catalogue.faultBehind(name)
      ? this.#ownOr('directive', name, false)
      : { doubt: `The attribute ${name} may be a directive that 14+ lacks` };
  }

  #view(url: string): Ruling {
    const { plugin, views } = this.catalogue;
    const path = url.replace(/\?.*/s, '');
    const cached = this.catalogue.find('template', path);
    if (cached.length > 0) return { parts: cached };
    if (path.includes(UNKNOWN) || path.includes('{')) {
      // The view can still be followed, if only the start of its path is unknown.
      const ending = `/${path.replace(/^.*[\u2026}]\/?/s, '')}`.toLowerCase();
      const parts = [...views.values()].filter(({ file }) => `/${file}`.toLowerCase().endsWith(ending));
      return { parts, doubt: `A view is chosen at run time${path === UNKNOWN ? '' : `: ${path}`}` };
    }
    const view = views.get(plugin.paths.locate(path) ?? '');
    if (view && (/App_Plugins\//i.test(path) || view.file.startsWith(OUTSIDE))) return { parts: [view] };
    if (treeEditedBy(path)) return {};
    const core = coreViewName(path);
    if (
      core &&
      [...supported.CORE_EDITORS, ...supported.CORE_OVERLAYS].some((name) => sameText(name, core)) &&
      (path === core || path.includes('/'))
    )
      return {};
    if (view) return { parts: [view], doubt: `The path ${path} does not start at /App_Plugins` };
    return {
      missing: plugin.paths.isOwn(path)
        ? `The file ${path}`
        : /App_Plugins/i.test(path)
          ? `Another plugin's view ${path}`
          : `Umbraco's view ${path}`,
    };
  }

  #asset(url: string): Ruling {
    if (/^(https?:)?\/\//.test(url)) return { doubt: `${url} comes from another site` };
    if (supported.SIGNALR_SCRIPT.test(url)) return { doubt: `Only Umbraco 16.5+ have a stand-in for ${url}` };
    const { paths, site } = this.catalogue.plugin;
    // A site goes on serving its own front end after the upgrade.
    const isFrontEnd = !!site && /^~?\/(?!umbraco\/|App_Plugins\/)/i.test(url);
    const file = (isFrontEnd || /App_Plugins\//i.test(url)) && paths.locate(url);
    if (!file && isFrontEnd) return /\.css(\?|$)/i.test(url) ? {} : { doubt: `${url} was not read` };
    if (!file) return { missing: `The file ${url}` };
    if (!file.endsWith('.js') || this.catalogue.plugin.scripts.includes(file)) return {};
    const uses = this.catalogue.script(file).rest.uses.filter(({ kind }) => kind === 'fault');
    return { parts: [{ file, lines: 0, uses }] };
  }

  #isMoved(url: string): boolean {
    return Object.keys(this.catalogue.plugin.declared.endpoints).some((start) =>
      url.toLowerCase().includes(start.toLowerCase()),
    );
  }

  #serverVariable(path: string): Ruling {
    const { plugin, companionVariables } = this.catalogue;
    const { values, computed, hasHandler } = companionVariables;
    const steps = path.split('.');
    // What follows a text or a list, such as `.split`, is one of its members.
    const isThere = steps.some((_, index) => {
      const start = steps.slice(0, index + 1).join('.');
      const value = [plugin.declared.serverVariables, values]
        .map((given) => valueAt(given, start))
        .find((found) => found !== undefined);
      return (
        has(supported.SERVER_VARIABLES, start) ||
        computed.some((other) => other === start || other.startsWith(`${path}.`)) ||
        (value !== undefined && (start === path || typeof value === 'string' || Array.isArray(value)))
      );
    });
    if (isThere) return {};
    // A handler cannot be expected to set what was Umbraco's own.
    return hasHandler && !UMBRACOS_VARIABLES.test(path)
      ? { doubt: `The C# is not seen to set the server variable ${path}` }
      : { missing: `The server variable ${path}` };
  }

  #global(path: string, isByWindow: boolean): Ruling {
    const [name = '', member] = path.split('.');
    const builtIn: unknown = /^(String|Object|Array)$/.test(name) && Reflect.get(globalThis, name);
    if (builtIn && member && !(member in (builtIn as object)) && !this.catalogue.provides(member)) {
      const added: readonly string[] =
        name === 'String'
          ? supported.STRING_EXTENSIONS.static
          : name === 'Object'
            ? supported.OBJECT_EXTENSIONS
            : [];
      return has(added, member) || member === UNKNOWN ? {} : { missing: `The global ${name}.${member}` };
    }
    if (/^(\$|jQuery)\.(connection|hubConnection|ui)\b/.test(path))
      return { missing: `The global ${name}.${member}` };
    if (/^location\.hash\b/.test(path)) return { doubt: 'location.hash is not the route on 14+' };
    if (this.catalogue.provides(name) || name === UNKNOWN) return {};
    if (Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.builtin, name)) return {};

    const members = entry(supported.GLOBALS, name);
    // A lone name is more often a slip, in code that never runs, than a library.
    if (members === undefined && !member && !isByWindow) return { doubt: `Nothing declares ${name}` };
    if (members === undefined)
      return isByWindow
        ? { doubt: `window.${name} may be a global that 14+ lacks` }
        : { missing: `The global ${name}` };
    return !members || !member || has(members, member) ? {} : { missing: `The global ${name}.${member}` };
  }
}
