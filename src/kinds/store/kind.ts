import type { Kind } from '../../tooling/model/kind.js';
import { declareDataClass } from '../shared/data-class.js';
import { nativeKind } from '../shared/to-rules.js';

const describeStore = (type: string): Kind =>
  nativeKind(type, { declare: declareDataClass, mount: { in: 'backoffice' } });

/** Keeps what a detail repository has read. Like the other two, it is a global context by another name. */
export const store: Kind = describeStore('store');

/** Keeps what an item repository has read. */
export const itemStore: Kind = describeStore('itemStore');

/** Keeps what a tree repository has read. */
export const treeStore: Kind = describeStore('treeStore');
