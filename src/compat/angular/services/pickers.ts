import type { PickedLink } from '../../../services/dialogs.js';
import { toUdi } from '../../../services/shared/keys.js';
import { destinationOf, type LinkTarget, toQueryString } from '../../../services/shared/links.js';
import { type App, UnsupportedError } from '../app.js';
import { fetchEntities, fetchUrls, inCulture, type Kind } from './entities.js';

export interface PickerModel {
  multiPicker?: boolean;
  currentTarget?: LinkTarget | null;
  startNodeId?: unknown;
  filter?: unknown;
}

export async function pickItems(app: App, kind: Kind, model: PickerModel): Promise<object | undefined> {
  const { dialogs, http, culture } = app.services;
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
  const selection = entities.map((entity) => {
    const image = entity.metaData['MediaPath'];
    return kind === 'media' ? { ...entity, image, thumbnail: image } : entity;
  });
  return { selection };
}

export async function pickLink(app: App, { currentTarget }: PickerModel): Promise<object | undefined> {
  const { dialogs, http, culture } = app.services;
  const link = await dialogs.pickLink({ current: currentTarget ? toLink(currentTarget) : undefined });
  if (!link) return undefined;
  const { type, key, name, url, queryString: anchor, target } = link;
  if (type === 'external' || !key) return { target: { name, url, anchor, target } };
  // Some versions of the picker leave an item's address out.
  const address =
    url || inCulture((await fetchUrls(http, type, [key])).get(key) ?? [], culture.value)?.url || '';
  return {
    target: { id: key, udi: toUdi(type, key), isMedia: type === 'media', name, url: address, anchor, target },
  };
}

function toLink({ name, url, target, anchor, udi }: LinkTarget): Partial<PickedLink> {
  return { ...destinationOf(udi), name, url, target, queryString: toQueryString(anchor) };
}
