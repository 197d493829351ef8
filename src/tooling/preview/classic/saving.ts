import { isRecord } from '../../read/json.js';
import type { SampleNode, SampleSite } from '../sample-site.js';
import { findNode, notFound } from './entities.js';

const SUCCESS = 3;

interface Save<T> {
  readonly node: T;
  /** What the editor posted for it. */
  readonly item: Record<string, unknown>;
}

/** Reads a save of one of `nodes`, or gives the response that refuses it. */
export function readSave<T extends SampleNode>(
  site: SampleSite,
  nodes: readonly T[],
  body: unknown,
): Save<T> | Response {
  if (site.user.readonly) {
    return Response.json({ message: 'The sample user is read-only and may not save.' }, { status: 403 });
  }
  const item = readItem(body);
  if (!isRecord(item) || item.id === undefined) {
    return badSave('A save must be a form whose "contentItem" field holds a JSON object with an id.');
  }
  const node = findNode(nodes, item.id);
  return node ? { node, item } : notFound(item.id);
}

/** The answer to a save that the server cannot take. */
export function badSave(message: string): Response {
  return Response.json({ message }, { status: 400 });
}

/** Adds the toast that the client shows for a successful save. */
export function withToast(saved: object, header: string, message: string): object {
  return { ...saved, notifications: [{ header, message, type: SUCCESS }] };
}

function readItem(body: unknown): unknown {
  try {
    return body instanceof FormData ? JSON.parse(String(body.get('contentItem'))) : body;
  } catch {
    return undefined;
  }
}
