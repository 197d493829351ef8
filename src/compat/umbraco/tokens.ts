// Umbraco 17's context tokens, made again with the same aliases. Importing its own would bundle the contexts'
// classes, and with them most of the new backoffice.
import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';

/** For the address and credentials of requests. */
export const UMB_AUTH_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbAuthContext');
/** For the block that a view shows. */
export const UMB_BLOCK_ENTRY_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbBlockEntryContext');
/** For the user who has signed in. */
export const UMB_CURRENT_USER_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbCurrentUserContext');
/** For the modal that an element is in. */
export const UMB_MODAL_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbModalContext');
/** For opening modals. */
export const UMB_MODAL_MANAGER_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbModalManagerContext');
/** For showing toasts. */
export const UMB_NOTIFICATION_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbNotificationContext');
/** For the values of the nearest item or block. */
export const UMB_PROPERTY_DATASET_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbPropertyDatasetContext');
/** The same context, since every dataset here has `setName`. */
export const UMB_NAMEABLE_PROPERTY_DATASET_CONTEXT = UMB_PROPERTY_DATASET_CONTEXT;
/** For the item that is open. */
export const UMB_WORKSPACE_CONTEXT = /* @__PURE__ */ new UmbContextToken('UmbWorkspaceContext');
/** The same context, since every workspace here edits an entity. */
export const UMB_ENTITY_WORKSPACE_CONTEXT = UMB_WORKSPACE_CONTEXT;
/** For the item that is open, if it is a document. */
export const UMB_DOCUMENT_WORKSPACE_CONTEXT = /* @__PURE__ */ new UmbContextToken<{
  getEntityType?(): string;
}>('UmbWorkspaceContext', undefined, (workspace) => workspace.getEntityType?.() === 'document');
