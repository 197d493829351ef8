import type { PickedLink } from '../../../services/dialogs.js';
import { toUdi } from '../../../services/identifiers/keys.js';
import { destinationOf, type LinkTarget, toQueryString } from '../../../services/identifiers/links.js';
import type { App } from '../app.js';
import type { Id, Placed } from '../ids/item-ids.js';
import { UnsupportedError } from '../unsupported-error.js';
import { fetchEntities, fetchUrl } from './entities.js';
import type { NodeKind } from './nodes.js';

/** A link from before UDIs has only an `id`. */
type OldTarget = LinkTarget & { id?: Id | null; isMedia?: boolean };

/** The options of `editorService`'s pickers that are read here. */
export interface PickerModel {
  multiPicker?: boolean;
  currentTarget?: OldTarget | null;
  startNodeId?: unknown;
  filter?: unknown;
}

/**
 * Opens the host's content or media picker. Gives the `selection` that Umbraco 13's `treepicker.controller.js` and
 * `mediapicker.controller.js` put in the model, or nothing if the user cancels.
 */
export async function pickItems(app: App, kind: NodeKind, model: PickerModel): Promise<object | undefined> {
  const { dialogs, http, culture, currentUser } = app.services;
  const view = app.views.inUse;
  for (const limit of ['startNodeId', 'filter'] as const) {
    if (model[limit] && String(model[limit]) !== '-1')
      app.report(new UnsupportedError(`A picker's ${limit}`, 'The picker offers every item.'));
  }
  const options = { multiple: !!model.multiPicker };
  const picked = await (kind === 'media' ? dialogs.pickMedia(options) : dialogs.pickContent(options));
  if (!picked) return undefined;
  const entities = await fetchEntities(
    http,
    kind,
    picked.map(({ key }) => key),
    culture.value,
  );
  const withoutFile = entities.find(
    ({ metaData }) => kind === 'media' && !metaData['MediaPath'] && metaData['ContentTypeAlias'] !== 'Folder',
  );
  if (withoutFile && !currentUser.value?.sections.includes('Umb.Section.Media')) {
    const advice = "It is not an image. Give the user's group the Media section.";
    app.report(new UnsupportedError(`The address of "${withoutFile.name}", for this user,`, advice), view);
  }
  const selection = (await app.ids.identify(entities)).map((entity) => {
    const image = entity.metaData['MediaPath'];
    return kind === 'media' ? { ...entity, image, thumbnail: image } : entity;
  });
  return { selection };
}

/**
 * Opens the host's link picker. Gives the `target` that Umbraco 13's `linkpicker.controller.js` puts in the model,
 * or nothing if the user cancels.
 */
export async function pickLink(app: App, { currentTarget }: PickerModel): Promise<object | undefined> {
  const { dialogs, http, culture } = app.services;
  const current =
    currentTarget?.id && !currentTarget.udi && app.companions.length > 0
      ? await withUdi(app, currentTarget, currentTarget.id)
      : currentTarget;
  const link = await dialogs.pickLink({ current: current ? toLink(current) : undefined });
  if (!link) return undefined;
  const { type, key, name, url, queryString: anchor, target } = link;
  if (type === 'external' || !key) return { target: { name, url, anchor, target } };
  // Some versions of the picker leave an item's address out.
  const address = url || ((await fetchUrl(http, type, key, culture.value)) ?? '');
  const [item] = await app.ids.identify<Placed>([{ id: key, key }]);
  return {
    target: {
      id: item!.id,
      udi: toUdi(type, key),
      isMedia: type === 'media',
      name,
      url: address,
      anchor,
      target,
    },
  };
}

function toLink({ name, url, target, anchor, udi }: LinkTarget): Partial<PickedLink> {
  return { ...destinationOf(udi), name, url, target, queryString: toQueryString(anchor) };
}

async function withUdi(app: App, link: OldTarget, id: Id): Promise<LinkTarget> {
  const type = link.isMedia ? 'media' : 'document';
  const [key] = await app.ids.keysOf(type, [id]);
  return { ...link, udi: key && toUdi(type, key) };
}
