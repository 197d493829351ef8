import { type BrowserExport, browserModules } from '../../model/browser-export.js';

/** The modules of `compat/umbraco` that stand in for Umbraco's. */
interface CompatModules {
  '../../../compat/umbraco/http-client.js': typeof import('../../../compat/umbraco/http-client.js');
  '../../../compat/umbraco/modal.js': typeof import('../../../compat/umbraco/modal.js');
  '../../../compat/umbraco/tokens.js': typeof import('../../../compat/umbraco/tokens.js');
  '../../../compat/umbraco/elements/body-layout.js': typeof import('../../../compat/umbraco/elements/body-layout.js');
  '../../../compat/umbraco/elements/code-block.js': typeof import('../../../compat/umbraco/elements/code-block.js');
  '../../../compat/umbraco/elements/footer-layout.js': typeof import('../../../compat/umbraco/elements/footer-layout.js');
  '../../../compat/umbraco/elements/form-validation-message.js': typeof import('../../../compat/umbraco/elements/form-validation-message.js');
  '../../../compat/umbraco/elements/icon.js': typeof import('../../../compat/umbraco/elements/icon.js');
  '../../../compat/umbraco/elements/localize.js': typeof import('../../../compat/umbraco/elements/localize.js');
  '../../../compat/umbraco/action-events.js': typeof import('../../../compat/umbraco/action-events.js');
  '../../../compat/umbraco/extensions.js': typeof import('../../../compat/umbraco/extensions.js');
  '../../../compat/umbraco/router.js': typeof import('../../../compat/umbraco/router.js');
  '../../../compat/umbraco/view.js': typeof import('../../../compat/umbraco/view.js');
  '../../../compat/umbraco/elements/entity-detail-workspace-editor.js': typeof import('../../../compat/umbraco/elements/entity-detail-workspace-editor.js');
  '../../../compat/umbraco/elements/property-layout.js': typeof import('../../../compat/umbraco/elements/property-layout.js');
  '../../../compat/umbraco/elements/router-slot.js': typeof import('../../../compat/umbraco/elements/router-slot.js');
  '../../../compat/umbraco/elements/workspace-editor.js': typeof import('../../../compat/umbraco/elements/workspace-editor.js');
  '../../../compat/umbraco/elements/workspace-header-name-editable.js': typeof import('../../../compat/umbraco/elements/workspace-header-name-editable.js');
}

type CompatExports<File extends ServedFile> = keyof CompatModules[`../../../compat/umbraco/${File}.js`];

/** A file of `compat/umbraco` whose exports replace some of Umbraco's. */
type ServedFile = 'action-events' | 'extensions' | 'http-client' | 'modal' | 'router' | 'tokens' | 'view';

const browser = browserModules<CompatModules>(import.meta.url);

/** What one module of `@umbraco-cms/backoffice` has in the build for Umbraco 8-13. */
export interface UmbracoModule {
  /** `all` for Umbraco's own module, whole. Otherwise its files under `packages/core`, each with the names to take. */
  readonly real?: 'all' | Readonly<Record<string, readonly string[]>>;
  /** Files of `compat/umbraco`, each with the names to take. */
  readonly served?: { readonly [File in ServedFile]?: readonly CompatExports<File>[] };
  /** The names that do only what Umbraco's own classes need of them, and so are not for a plugin to import. */
  readonly inner?: readonly string[];
}

/** The version of Umbraco's npm package that can be bundled for 8-13. */
export const SUPPORTED_MAJOR = 17;

/** The modules that a plugin for 8-13 may import, by their names after `@umbraco-cms/backoffice/`. */
export const UMBRACO_MODULES: Readonly<Record<string, UmbracoModule>> = {
  action: {
    real: { 'action/action-base': ['UmbActionBase'] },
    served: { 'action-events': ['UMB_ACTION_EVENT_CONTEXT'] },
  },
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
  entity: {
    real: {
      'entity/entity.context': ['UmbEntityContext'],
      'entity/entity.context-token': ['UMB_ENTITY_CONTEXT'],
    },
  },
  'entity-action': {
    real: {
      'entity-action/common/delete/delete.action': ['UmbDeleteEntityAction'],
      'entity-action/entity-action-base': ['UmbEntityActionBase'],
      'entity-action/entity-action.event': ['UmbEntityActionEvent'],
      'entity-action/entity-deleted.event': ['UmbEntityDeletedEvent'],
      'entity-action/entity-updated.event': ['UmbEntityUpdatedEvent'],
      'entity-action/request-reload-children-of-entity.event': ['UmbRequestReloadChildrenOfEntityEvent'],
      'entity-action/request-reload-structure-for-entity.event': ['UmbRequestReloadStructureForEntityEvent'],
    },
  },
  'entity-create-option-action': {
    real: {
      'entity-create-option-action/entity-create-option-action-base': ['UmbEntityCreateOptionActionBase'],
    },
  },
  event: { real: 'all' },
  'extension-api': {
    real: { '../../libs/extension-api/functions/create-extension-api.function': ['createExtensionApi'] },
    served: { extensions: ['UmbExtensionApiInitializer'] },
    inner: ['createExtensionApi', 'UmbExtensionApiInitializer'],
  },
  'extension-registry': {
    served: { extensions: ['createExtensionApiByAlias', 'umbExtensionsRegistry'] },
    inner: ['umbExtensionsRegistry'],
  },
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
      modal: ['UMB_CONFIRM_MODAL', 'UMB_DISCARD_CHANGES_MODAL', 'umbConfirmModal', 'umbOpenModal'],
    },
  },
  notification: { served: { tokens: ['UMB_NOTIFICATION_CONTEXT'] } },
  'observable-api': { real: 'all' },
  property: { served: { tokens: ['UMB_NAMEABLE_PROPERTY_DATASET_CONTEXT', 'UMB_PROPERTY_DATASET_CONTEXT'] } },
  repository: {
    real: {
      'repository/detail/detail-repository-base': ['UmbDetailRepositoryBase'],
      'repository/item/item-repository-base': ['UmbItemRepositoryBase'],
      'repository/item/item-server-data-source-base': ['UmbItemServerDataSourceBase'],
      'repository/repository-base': ['UmbRepositoryBase'],
    },
  },
  resources: {
    real: { 'resources/umb-error': ['UmbApiError'] },
    served: { 'http-client': ['tryExecute'] },
    inner: ['UmbApiError'],
  },
  router: {
    real: { 'router/path-pattern.class': ['UmbPathPattern'] },
    served: { router: ['UmbRouteNotFoundElement'] },
  },
  section: { real: { 'section/paths': ['UMB_SECTION_PATH_PATTERN'] } },
  sorter: { real: 'all' },
  store: { real: 'all' },
  style: { real: 'all' },
  tree: {
    real: {
      'tree/data/tree-repository-base': ['UmbTreeRepositoryBase'],
      'tree/data/tree-server-data-source-base': ['UmbTreeServerDataSourceBase'],
      'tree/data/unique-tree-store': ['UmbUniqueTreeStore'],
    },
  },
  utils: {
    real: {
      'utils/debounce/debounce.function': ['debounce'],
      'utils/deprecation/deprecation': ['UmbDeprecation'],
      'utils/guard-manager/guard.manager.base': ['UmbGuardManagerBase'],
      'utils/math/math': ['isWithinRect'],
      'utils/path/ensure-path-ends-with-slash.function': ['ensurePathEndsWithSlash'],
      'utils/path/url-pattern-to-string.function': ['umbUrlPatternToString'],
      'utils/state-manager/state.manager': ['UmbStateManager'],
    },
  },
  validation: {
    real: {
      'validation/context/validation.context': ['UmbValidationContext'],
      'validation/context/validation.context-token': ['UMB_VALIDATION_CONTEXT'],
      'validation/directives/bind-to-validation.lit-directive': ['umbBindToValidation'],
      'validation/mixins/form-control.mixin': ['UmbFormControlMixin'],
    },
  },
  view: { served: { view: ['UmbViewContext'] }, inner: ['UmbViewContext'] },
  workspace: {
    real: {
      'workspace/components/workspace-action/common/submit/submit.action': ['UmbSubmitWorkspaceAction'],
      'workspace/components/workspace-action/workspace-action-base.controller': ['UmbWorkspaceActionBase'],
      'workspace/contexts/tokens/routable-workspace.context-token': ['UMB_ROUTABLE_WORKSPACE_CONTEXT'],
      'workspace/contexts/tokens/submittable-workspace.context-token': ['UMB_SUBMITTABLE_WORKSPACE_CONTEXT'],
      'workspace/controllers/workspace-is-new-redirect.controller': [
        'UmbWorkspaceIsNewRedirectController',
        'UmbWorkspaceIsNewRedirectControllerAlias',
      ],
      'workspace/controllers/workspace-route-manager.controller': ['UmbWorkspaceRouteManager'],
      'workspace/entity/entity-workspace-data-manager': ['UmbEntityWorkspaceDataManager'],
      'workspace/entity-detail/entity-detail-workspace-base': ['UmbEntityDetailWorkspaceContextBase'],
      'workspace/entity-detail/entity-detail-workspace.context-token': [
        'UMB_ENTITY_DETAIL_WORKSPACE_CONTEXT',
      ],
      'workspace/entity-detail/entity-named-detail-workspace-base': [
        'UmbEntityNamedDetailWorkspaceContextBase',
      ],
      'workspace/kinds/default/default-workspace.context': ['UmbDefaultWorkspaceContext'],
      'workspace/paths': ['UMB_WORKSPACE_PATH_PATTERN'],
      'workspace/submittable/submittable-workspace-context-base': ['UmbSubmittableWorkspaceContextBase'],
    },
    served: { tokens: ['UMB_ENTITY_WORKSPACE_CONTEXT', 'UMB_WORKSPACE_CONTEXT'] },
  },
};

/** Umbraco's elements that `compat/umbraco/elements` has, without the `umb-`. */
export const UMBRACO_ELEMENTS = [
  'body-layout',
  'code-block',
  'entity-detail-workspace-editor',
  'footer-layout',
  'form-validation-message',
  'icon',
  'localize',
  'property-layout',
  'router-slot',
  'workspace-editor',
  'workspace-header-name-editable',
] as const;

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
