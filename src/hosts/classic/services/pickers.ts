import type { Dialogs, PickedItem, PickedLink } from '../../../services/dialogs.js';
import { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { destinationOf, type LinkTarget, toQueryString } from '../../../services/identifiers/links.js';
import { toKey, toUdi } from '../../../services/identifiers/keys.js';
import type { Presence } from '../../../services/presence.js';
import { type EditorModel, type Injector, umbracoService } from '../umbraco.js';

/** Opens a sidebar with one of `editorService`'s methods, and closes it when the dialog ends. */
export type OpenEditor = <Result>(
  kind: 'open' | 'contentPicker' | 'mediaPicker' | 'linkPicker',
  model: EditorModel,
  pending: PendingDialog<Result>,
) => void;

/** Umbraco's own pickers, with their results in the shapes that every host gives. */
export function createPickers(
  injector: Injector,
  openEditor: OpenEditor,
  presence: Presence,
): Pick<Dialogs, 'pickContent' | 'pickMedia' | 'pickLink'> {
  function pick(kind: Parameters<OpenEditor>[0], options: EditorModel): Promise<EditorModel | undefined> {
    const pending = new PendingDialog<EditorModel>().cancelWith(presence.signal);
    openEditor(kind, { ...options, submit: pending.end }, pending);
    return pending.result;
  }

  async function toItems(
    type: PickedItem['type'],
    picked: EditorModel | undefined,
  ): Promise<PickedItem[] | undefined> {
    if (!picked) return undefined;
    const entities = umbracoService(injector, 'entityResource');
    // The tree's root can be selected too, and is not an item.
    const items = (picked.selection ?? []).filter(({ id }) => Number(id) !== -1);
    return Promise.all(
      items.map(async (item) => {
        const hasGuid = item.key ?? item.udi;
        const entityType = type === 'media' ? 'Media' : 'Document';
        const { key, udi, name } = hasGuid ? item : await entities.getById(item.id, entityType);
        return { type, key: toKey(udi ?? key!), name };
      }),
    );
  }

  return {
    pickContent: async ({ multiple = false } = {}) =>
      toItems('document', await pick('contentPicker', { multiPicker: multiple })),
    pickMedia: async ({ multiple = false } = {}) =>
      toItems('media', await pick('mediaPicker', { multiPicker: multiple })),
    async pickLink({ current } = {}) {
      const picked = await pick('linkPicker', { currentTarget: current && toTarget(current) });
      return picked?.target && toLink(picked.target);
    },
  };
}

function toTarget({
  type = 'document',
  key,
  name,
  url,
  queryString,
  target,
}: Partial<PickedLink>): LinkTarget {
  return { name, url, anchor: queryString, target, udi: key && toUdi(type, key) };
}

function toLink({ udi, name, url, anchor, target }: LinkTarget): PickedLink | undefined {
  if (!udi && !url && !anchor) return undefined;
  const text = { name: name ?? '', url: url ?? '', queryString: toQueryString(anchor), target: target ?? '' };
  return { ...destinationOf(udi), ...text };
}
