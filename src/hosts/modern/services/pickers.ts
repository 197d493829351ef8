import type { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import type { Dialogs, PickedItem, PickedLink } from '../../../services/dialogs.js';
import type { Http } from '../../../services/http.js';
import { toQueryString } from '../../../services/identifiers/links.js';
import { getByKeys, withoutOwnHost } from '../../../services/requests/management-api.js';

/** Opens one of Umbraco's modals. A submitted value comes boxed, as it may itself be `undefined`. */
export type OpenModal = <Value>(
  token: object | string,
  options: object,
  pending?: PendingDialog<unknown>,
) => Promise<{ value: Value } | undefined>;

type ModernLink = { [Field in 'name' | 'url' | 'queryString' | 'target' | 'unique']?: string | null } & {
  type?: PickedLink['type'];
};

/** Umbraco's own pickers, with their results in the shapes that every host gives. */
export function createPickers(
  openModal: OpenModal,
  http: Http,
): Pick<Dialogs, 'pickContent' | 'pickMedia' | 'pickLink'> {
  async function pick(
    type: PickedItem['type'],
    token: object,
    multiple: boolean,
  ): Promise<PickedItem[] | undefined> {
    const options = { data: { multiple, hideTreeRoot: true }, value: { selection: [] } };
    const picked = await openModal<{ selection: (string | null)[] }>(token, options);
    if (!picked) return undefined;
    const keys = picked.value.selection.filter((key) => key !== null);
    // The pickers give only keys.
    const items = await getByKeys<{ id: string; variants: { name: string }[] }>(
      http,
      `~/umbraco/management/api/v1/item/${type}`,
      keys,
    );
    return keys.map((key) => ({
      type,
      key,
      name: items.find(({ id }) => id === key)?.variants[0]?.name ?? '',
    }));
  }

  // The tokens are imported on use: their modules are large, and their aliases differ between versions.
  return {
    async pickContent({ multiple = false } = {}) {
      const { UMB_DOCUMENT_PICKER_MODAL } = await import('@umbraco-cms/backoffice/document');
      return pick('document', UMB_DOCUMENT_PICKER_MODAL, multiple);
    },
    async pickMedia({ multiple = false } = {}) {
      const { UMB_MEDIA_PICKER_MODAL } = await import('@umbraco-cms/backoffice/media');
      return pick('media', UMB_MEDIA_PICKER_MODAL, multiple);
    },
    async pickLink({ current = {} } = {}) {
      const { key: unique, ...link } = current;
      const { UMB_LINK_PICKER_MODAL } = await import('@umbraco-cms/backoffice/multi-url-picker');
      const options = {
        data: { config: {}, index: null, isNew: !unique && !link.url },
        value: { link: { ...link, unique } },
      };
      const picked = await openModal<{ link: ModernLink }>(UMB_LINK_PICKER_MODAL, options);
      return picked && toLink(picked.value.link);
    },
  };
}

function toLink({ type, unique, name, url, queryString, target }: ModernLink): PickedLink | undefined {
  if (!unique && !url && !queryString) return undefined;
  const text = {
    name: name ?? '',
    url: unique ? withoutOwnHost(url ?? '') : (url ?? ''),
    queryString: toQueryString(queryString),
    target: target ?? '',
  };
  return unique ? { type: type ?? 'document', key: unique, ...text } : { type: 'external', ...text };
}
