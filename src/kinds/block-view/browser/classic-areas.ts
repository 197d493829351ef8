import { hostsAround } from '../../../dom/ancestors.js';

const SLOT = 'ulb-areas';

/** The grid's layout style sheet reaches the areas' box by this name, as in `umbraco-blockgridlayout.css`. */
const PART = 'area-container';

/**
 * `<umb-block-grid-areas-container>` for Umbraco 10.4-13. There a block's areas are children of its
 * `<umb-block-grid-block>`, each waiting for a slot with its alias. This passes them through every shadow root
 * between that element and itself.
 */
export class AreasContainer extends HTMLElement {
  #slots: HTMLSlotElement[] = [];

  constructor() {
    super();
    const style = document.createElement('style');
    style.textContent = ':host { display: block; width: 100%; }';
    this.attachShadow({ mode: 'open' }).append(style);
  }

  connectedCallback(): void {
    const hosts = hostsAround(this);
    const depth = hosts.findIndex(({ localName }) => localName === 'umb-block-grid-block');
    const areas = Array.from(hosts[depth]?.children ?? []).filter((child) =>
      child.matches('.umb-block-grid__area'),
    );
    if (areas.length === 0) return;

    const box = document.createElement('div');
    box.part.add(PART);
    box.append(createSlot(SLOT));
    this.shadowRoot!.querySelector('div')?.remove();
    this.shadowRoot!.append(box);

    const chain = [this, ...hosts.slice(0, depth)];
    this.#slots = chain.flatMap((host) => {
      const slots = host === chain.at(-1) ? areas.map(({ slot }) => createSlot(slot)) : [createSlot(SLOT)];
      // Lit takes a host's last children for its own, and leaves alone what comes before them.
      host.prepend(...slots);
      const exported = host.getAttribute('exportparts')?.split(/\s*,\s*/) ?? [];
      host.setAttribute('exportparts', [...new Set([...exported, PART])].join());
      return slots;
    });
  }

  disconnectedCallback(): void {
    for (const slot of this.#slots.splice(0)) slot.remove();
  }
}

function createSlot(name: string): HTMLSlotElement {
  const slot = Object.assign(document.createElement('slot'), { name, slot: SLOT });
  // The shadow root around it may have a rule for its own slots.
  slot.style.display = 'contents';
  return slot;
}
