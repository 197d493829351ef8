// Compiled and never run. These kinds are not supported: they show that a descriptor can express their shapes.
import type { Mount, Prepare } from '../../dist/hosts/classic/start.js';
import { absent } from '../../dist/tooling/model/absent.js';
import type { BrowserExport } from '../../dist/tooling/model/browser-export.js';
import type { DefineAngularElement, Kind, Validation } from '../../dist/tooling/model/kind.js';
import type { DefineApi, DefineRoot, ModernForm } from '../../dist/tooling/model/modern-form.js';

declare const mount: BrowserExport<Mount>;
declare const prepare: BrowserExport<Prepare>;
declare const root: BrowserExport<DefineRoot>;
declare const angularView: BrowserExport<DefineAngularElement>;
declare const serverRepository: BrowserExport<DefineApi>;

const none = absent('It has none.');
const validation: Validation = {
  requiredMeta: [],
  defaults: {},
  element: 'unused',
  api: 'unused',
  mayBeInCSharp: false,
};
const modern: ModernForm = { root: none, entries: 'as-written', values: none, helpers: [] };
const nowhere = { inManifest: none, inCSharp: none, inFiles: none, flag: none, audience: none, review: none };

/** Only data. C# declares the old one, and on 14+ a repository of the bridge's asks that C# for the nodes. */
export const tree: Kind = {
  type: 'tree',
  validation: { ...validation, requiredMeta: ['repositoryAlias'], mayBeInCSharp: true },
  classic: {
    declare(extension, builder) {
      if (!extension.isInCSharp) builder.include(extension);
    },
    mount: { in: 'other-views', prepare },
  },
  modern: {
    ...modern,
    helpers: [
      {
        type: 'repository',
        name: 'Trees',
        conditions: [],
        api: serverRepository,
        isNeededBy: ({ isInCSharp }) => isInCSharp,
      },
    ],
  },
  angularView: none,
  old: {
    ...nowhere,
    noun: 'tree',
    isAliasStored: false,
    inCSharp: {
      read: ({ type, bases, origin }) =>
        bases.includes('TreeController') ? [{ ...origin, alias: type.name }] : [],
    },
    viewOf: () => undefined,
    settingsOf: () => [],
    translate({ alias }, { add }) {
      add({
        type: 'tree',
        alias,
        name: alias,
        meta: {},
        fields: { kind: 'default' },
        classic: { inCSharp: true },
      });
      add({
        type: 'menuItem',
        alias: `${alias}.Item`,
        name: alias,
        meta: { treeAlias: alias },
        fields: { kind: 'tree' },
      });
    },
  },
};

/** A tree's source of data. */
export const repository: Kind = {
  type: 'repository',
  validation: { ...validation, api: 'required' },
  classic: { declare: (extension, builder) => builder.include(extension), mount: { in: 'backoffice' } },
  modern,
  angularView: none,
  old: none,
};

/** A routed editor has an element, or a class with its routes. A route leads to its view on 8-13. */
export const workspace: Kind = {
  type: 'workspace',
  validation: { ...validation, requiredMeta: ['entityType'], element: 'optional', api: 'optional' },
  classic: {
    declare: (extension, builder) => void builder.viewOf(extension, { hasFixedUrl: true }),
    mount: { in: 'own-view', mount },
  },
  modern: { ...modern, root },
  angularView,
  old: none,
};

/** An action with no element. */
export const entityAction: Kind = {
  type: 'entityAction',
  validation: { ...validation, requiredMeta: ['label', 'icon'], api: 'required' },
  classic: {
    declare: (extension, builder) => builder.include(extension),
    mount: { in: 'other-views', prepare },
  },
  modern,
  angularView: none,
  old: none,
};
