import { nearestContext } from '../../../hosts/modern/context-requests.js';
import { createEntity } from '../../../hosts/modern/services/entity.js';
import type { UmbracoContexts } from '../../../hosts/modern/umbraco.js';
import type { Entity } from '../../../services/entity.js';
import type { Observed } from '../../../services/observed.js';
import type { BlockContexts, BlockManager } from './umbraco-blocks.js';

/** What the blocks of one property have in common. */
interface AroundBlocks extends Pick<BlockContexts, 'manager' | 'property'> {
  readonly entity: Observed<Entity | undefined>;
}

const known = new WeakMap<BlockManager, AroundBlocks>();

/** Umbraco's contexts around a block's view, and the item that the block is in. */
export function findBlockContexts(root: Element): BlockContexts & AroundBlocks {
  const manager = askOnce(root, 'UmbBlockManagerContext');
  const around = known.get(manager) ?? {
    manager,
    property: askOnce(root, 'UmbPropertyContext'),
    entity: createEntity(manager.getHostElement()),
  };
  known.set(manager, around);
  return { ...around, entry: askOnce(root, 'UmbBlockEntryContext') };
}

/**
 * Umbraco's own consumer would go on listening, and hear of each context that any later block provides
 * (context-consumer.ts). The time to open a page would then grow with the square of its blocks.
 */
function askOnce<Alias extends keyof UmbracoContexts>(root: Element, alias: Alias): UmbracoContexts[Alias] {
  const answer = nearestContext(root, alias);
  if (!answer) throw new Error(`it is not in a block editor: there is no ${alias} around it.`);
  return answer;
}
