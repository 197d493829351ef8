// Umbraco's own files for these also hold the contexts' classes, and with them most of the new backoffice.
import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';

export const UMB_AUTH_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbAuthContext');
export const UMB_CURRENT_USER_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbCurrentUserContext');
export const UMB_MODAL_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbModalContext');
export const UMB_MODAL_MANAGER_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbModalManagerContext');
export const UMB_NOTIFICATION_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbNotificationContext');
export const UMB_PROPERTY_DATASET_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbPropertyDatasetContext');
export const UMB_NAMEABLE_PROPERTY_DATASET_CONTEXT = UMB_PROPERTY_DATASET_CONTEXT;
export const UMB_WORKSPACE_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbWorkspaceContext');
export const UMB_ENTITY_WORKSPACE_CONTEXT = UMB_WORKSPACE_CONTEXT;
export const UMB_DOCUMENT_WORKSPACE_CONTEXT = /* @__PURE__ */ new UmbContextToken<{
  getEntityType?(): string;
}>('UmbWorkspaceContext', undefined, (workspace) => workspace.getEntityType?.() === 'document');
