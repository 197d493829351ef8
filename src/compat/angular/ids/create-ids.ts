import type { Http } from '../../../services/http.js';
import { fetchNodes } from '../../../services/requests/companion.js';
import { IntegerIds } from './integer-ids.js';
import { GUID_IDS, type ItemIds } from './item-ids.js';
import { NodeBatches } from './node-batches.js';

/** The ids for a plugin: integers if one of `companions` can look them up, and else keys. */
export function createIds([companion]: readonly string[], services: () => { readonly http: Http }): ItemIds {
  if (!companion) return GUID_IDS;
  return new IntegerIds(new NodeBatches((names) => fetchNodes(services().http, companion, names)));
}
