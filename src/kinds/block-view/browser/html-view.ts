import { fileUrl, sitePath } from '../../../compat/angular/angular-plugin.js';
import type { Manifest } from '../../../hosts/shared/plugin.js';
import { BlockView, type ViewFacts } from './block-view.js';
import { BLOCK_PROPERTIES } from './umbraco-blocks.js';

/** The element for a block's view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  let facts: ViewFacts | undefined;
  return class AngularBlockView extends HTMLElement {
    declare manifest: Manifest;
    readonly #given = new Map<string, unknown>();
    #view: BlockView | undefined;

    static {
      for (const name of BLOCK_PROPERTIES) {
        Object.defineProperty(this.prototype, name, {
          get(this: AngularBlockView): unknown {
            return this.#given.get(name);
          },
          set(this: AngularBlockView, value: unknown) {
            if (value === this.#given.get(name)) return;
            this.#given.set(name, value);
            this.#view?.update();
          },
        });
      }
    }

    connectedCallback(): void {
      this.style.cssText = 'display:block;height:100%';
      facts ??= readFacts(fileUrl({ folder }, path), this.manifest);
      this.#view ??= new BlockView(this, facts);
      this.#view.update();
    }

    disconnectedCallback(): void {
      // Sorting moves an element without ending it.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#view?.end();
        this.#view = undefined;
      });
    }
  };
}

function readFacts(view: string, { meta = {} }: Manifest): ViewFacts {
  const { stylesheet, oldMediaPickers } = meta as { stylesheet?: string; oldMediaPickers?: string[] };
  return {
    urls: {
      view: new URL(view, location.href).pathname,
      stylesheet: stylesheet?.replace(/^~\//, sitePath()) || undefined,
    },
    oldMediaPickers: oldMediaPickers ?? [],
  };
}
