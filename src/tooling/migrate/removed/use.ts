import type { Node } from '../../read/csharp/source.js';
import type { Change } from './table.js';

/** A place in the user's C# that a change of Umbraco's breaks. */
export interface BrokenUse {
  readonly change: Change;
  readonly node: Node;
}
