import { provide } from '../../../context/provide.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { Root } from '../../../hosts/modern/root.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';
import { entityContext } from '../../../services/entity.js';
import { findBlockContexts } from './block-contexts.js';
import { BLOCK_PROPERTIES } from './umbraco-blocks.js';

/** The root of a block's view. It hands on the properties that Umbraco sets, and provides the open item. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class BlockViewRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);
    /** Holds the properties until the author's element is there. */
    #receiver: object = {};

    static {
      for (const name of BLOCK_PROPERTIES) {
        Object.defineProperty(this.prototype, name, {
          get(this: BlockViewRoot): unknown {
            return Reflect.get(this.#receiver, name);
          },
          set(this: BlockViewRoot, value: unknown) {
            Reflect.set(this.#receiver, name, value);
          },
        });
      }
    }

    override connectedCallback(): void {
      super.connectedCallback();
      provide(this, entityContext, findBlockContexts(this).entity);
      // Umbraco stacks this box under the block's buttons, and a grid's rows are as high as their highest block.
      this.style.cssText = 'display:block;height:100%';
    }

    protected override prepare(element: HTMLElement): void {
      this.#receiver = Object.assign(element, this.#receiver);
    }
  }
  defineUnique(`${alias}-root`, BlockViewRoot);
  return BlockViewRoot;
}
