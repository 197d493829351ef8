import { html, type TemplateResult } from 'lit';

/** What the tab bar shows, and whom it tells of the user's choice. */
export interface TabBar {
  readonly tabs: readonly { readonly name: string; readonly label: string }[];
  readonly active: number;
  select(index: number): void;
}

/** The tabs, which follow clicks, the arrow keys, Home and End. */
export function renderTabBar(bar: TabBar): TemplateResult {
  // Tabs that overflow are shown as clones, which have no listeners (uui-tab-group.element.ts). So the group listens.
  return html`
    <uui-tab-group
      part="tabs"
      @click=${(event: Event) => onClick(event, bar)}
      @keydown=${(event: KeyboardEvent) => onKey(event, bar)}
    >
      ${bar.tabs.map(
        ({ name, label }, index) =>
          html`<uui-tab data-index=${index} label=${label} ?active=${index === bar.active}>${name}</uui-tab>`,
      )}
    </uui-tab-group>
  `;
}

/**
 * Gives screen readers each tab's label and state. UUI puts the tab role on a button in its shadow root, and gives
 * that neither (uui-tab.element.ts).
 */
export async function describeTabs(root: ParentNode): Promise<void> {
  for (const tab of root.querySelectorAll<HTMLElement & { updateComplete?: Promise<unknown> }>('uui-tab')) {
    await tab.updateComplete;
    controlOf(tab)?.setAttribute('aria-selected', String(tab.hasAttribute('active')));
    controlOf(tab)?.setAttribute('aria-label', tab.getAttribute('label') ?? '');
  }
}

const controlOf = (tab?: Element): HTMLElement | null | undefined => tab?.shadowRoot?.querySelector('button');

function indexOf(event: Event): number | undefined {
  const tab = event.composedPath().find((node) => (node as Element).localName === 'uui-tab');
  return tab && Number((tab as HTMLElement).dataset['index']);
}

function onClick(event: Event, bar: TabBar): void {
  const index = indexOf(event);
  if (index !== undefined) bar.select(index);
}

function onKey(event: KeyboardEvent, bar: TabBar): void {
  const from = indexOf(event);
  if (from === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  const group = event.currentTarget as HTMLElement;
  const forward = getComputedStyle(group).direction === 'rtl' ? -1 : 1;
  const targets: Record<string, number> = {
    ArrowRight: from + forward,
    ArrowLeft: from - forward,
    Home: 0,
    End: bar.tabs.length - 1,
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  const index = (target + bar.tabs.length) % bar.tabs.length;
  bar.select(index);
  controlOf(group.children[index])?.focus();
}
