import { type BrowserExport, browserModules } from '../../model/browser-export.js';

/** The modules of `compat/umbraco` that stand in for Umbraco's. */
interface CompatModules {
  '../../../compat/umbraco/http-client.js': typeof import('../../../compat/umbraco/http-client.js');
  '../../../compat/umbraco/modal.js': typeof import('../../../compat/umbraco/modal.js');
  '../../../compat/umbraco/tokens.js': typeof import('../../../compat/umbraco/tokens.js');
  '../../../compat/umbraco/elements/body-layout.js': typeof import('../../../compat/umbraco/elements/body-layout.js');
  '../../../compat/umbraco/elements/icon.js': typeof import('../../../compat/umbraco/elements/icon.js');
  '../../../compat/umbraco/elements/localize.js': typeof import('../../../compat/umbraco/elements/localize.js');
}

type CompatExports<File extends ServedFile> = keyof CompatModules[`../../../compat/umbraco/${File}.js`];

/** A file of `compat/umbraco` whose exports replace some of Umbraco's. */
type ServedFile = 'http-client' | 'modal' | 'tokens';

const browser = browserModules<CompatModules>(import.meta.url);

/** What one module of `@umbraco-cms/backoffice` has in the build for Umbraco 8-13. */
export interface UmbracoModule {
  /** `all` for Umbraco's own module, whole. Otherwise its files under `packages/core`, each with the names to take. */
  readonly real?: 'all' | Readonly<Record<string, readonly string[]>>;
  /** Files of `compat/umbraco`, each with the names to take. */
  readonly served?: { readonly [File in ServedFile]?: readonly CompatExports<File>[] };
}

/** The version of Umbraco's npm package that can be bundled for 8-13. */
export const SUPPORTED_MAJOR = 17;

/** The modules that a plugin for 8-13 may import, by their names after `@umbraco-cms/backoffice/`. */
export const UMBRACO_MODULES: Readonly<Record<string, UmbracoModule>> = {
  action: { real: { 'action/action-base': ['UmbActionBase'] } },
  auth: { served: { tokens: ['UMB_AUTH_CONTEXT'] } },
  block: { served: { tokens: ['UMB_BLOCK_ENTRY_CONTEXT'] } },
  // It has only types, whose import TypeScript may leave behind as an empty one.
  'block-custom-view': { real: 'all' },
  'class-api': { real: 'all' },
  'context-api': { real: 'all' },
  'controller-api': { real: 'all' },
  'current-user': { served: { tokens: ['UMB_CURRENT_USER_CONTEXT'] } },
  document: { served: { tokens: ['UMB_DOCUMENT_WORKSPACE_CONTEXT'] } },
  'element-api': { real: 'all' },
  event: { real: 'all' },
  'external/lit': { real: 'all' },
  'external/rxjs': { real: 'all' },
  'http-client': { served: { 'http-client': ['umbHttpClient'] } },
  id: { real: 'all' },
  'lit-element': { real: 'all' },
  'localization-api': { real: 'all' },
  modal: {
    real: {
      'modal/token/modal-token': ['UmbModalToken'],
      'modal/component/modal-base.element': ['UmbModalBaseElement'],
    },
    served: {
      tokens: ['UMB_MODAL_CONTEXT', 'UMB_MODAL_MANAGER_CONTEXT'],
      modal: ['UMB_CONFIRM_MODAL', 'umbConfirmModal', 'umbOpenModal'],
    },
  },
  notification: { served: { tokens: ['UMB_NOTIFICATION_CONTEXT'] } },
  'observable-api': { real: 'all' },
  property: { served: { tokens: ['UMB_NAMEABLE_PROPERTY_DATASET_CONTEXT', 'UMB_PROPERTY_DATASET_CONTEXT'] } },
  repository: { real: { 'repository/repository-base': ['UmbRepositoryBase'] } },
  resources: { served: { 'http-client': ['tryExecute'] } },
  sorter: { real: 'all' },
  store: { real: 'all' },
  style: { real: 'all' },
  utils: { real: { 'utils/debounce/debounce.function': ['debounce'], 'utils/math/math': ['isWithinRect'] } },
  validation: { real: { 'validation/mixins/form-control.mixin': ['UmbFormControlMixin'] } },
  workspace: {
    real: {
      'workspace/components/workspace-action/workspace-action-base.controller': ['UmbWorkspaceActionBase'],
    },
    served: { tokens: ['UMB_ENTITY_WORKSPACE_CONTEXT', 'UMB_WORKSPACE_CONTEXT'] },
  },
};

/** Umbraco's elements that `compat/umbraco/elements` has, without the `umb-`. */
export const UMBRACO_ELEMENTS = ['body-layout', 'icon', 'localize'] as const;

/** One of `UMBRACO_ELEMENTS`. */
export type UmbracoElementName = (typeof UMBRACO_ELEMENTS)[number];

/** The class that stands in for one of Umbraco's elements. */
export const elementFor = (name: UmbracoElementName): BrowserExport<CustomElementConstructor> =>
  browser(`../../../compat/umbraco/elements/${name}.js`, 'default');

/** The exports of `compat/umbraco` that a module is given. */
export function listServed({ served = {} }: UmbracoModule): BrowserExport[] {
  // `UmbracoModule` has checked each name against its file, which `Object.entries` forgets.
  const entries = Object.entries(served) as [ServedFile, readonly never[]][];
  return entries.flatMap(([file, names]) =>
    names.map((name) => browser(`../../../compat/umbraco/${file}.js`, name)),
  );
}
