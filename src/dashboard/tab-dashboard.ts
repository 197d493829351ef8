import { ContextConsumer } from '@lit/context';
import {
  css,
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { ContextHost } from '../context/context-host.js';
import { messageOf } from '../dom/problem.js';
import { termOr } from '../services/localization.js';
import { LocalizeController } from '../services/controllers/localize-controller.js';
import { type ValidatedTab, validateTabs } from './validate-tabs.js';
import { describeTabs, renderTabBar } from './tab-bar.js';
import { TabInUrl } from './tab-in-url.js';
import { type TabService, tabServiceContext } from './tab-service.js';
import { createTabView, type TabView } from './tab-view.js';

/** A tab's view is made on its first visit and then kept. */
type LoadedTab = ValidatedTab & { view?: TabView };

type State =
  | { readonly status: 'loading' }
  | { readonly status: 'failed'; readonly cause: string }
  | { readonly status: 'loaded'; readonly tabs: readonly LoadedTab[] };

const NO_SERVICE =
  'There is no tab service. Call SetContext(service, tabServiceContext) on the dashboard or above it.';

/**
 * A dashboard whose tabs come from the {@link TabService} in {@link tabServiceContext}. Extend it and give it a tag.
 *
 * @csspart tabs - The tab bar.
 * @csspart panel - The area around each tab's element.
 * @example
 * ```ts
 * export default class ShopDashboard extends TabDashboard {
 *   override localizationPrefix = 'shop';
 *
 *   override connectedCallback() {
 *     const http = requireContext(this, httpContext);
 *     this.SetContext(new HttpTabService({ url: '~/api/shop/tabs', http }), tabServiceContext);
 *     super.connectedCallback();
 *   }
 * }
 * ```
 */
export class TabDashboard extends ContextHost(LitElement) {
  /** Names come from `<prefix>Tabs_<alias>`, and labels for screen readers from `<prefix>TabLabels_<alias>`. */
  localizationPrefix = 'dashboard';

  readonly #localize = new LocalizeController(this);
  readonly #url = new TabInUrl(this, () => this.#followUrl());
  #service: TabService | undefined;
  #state: State = { status: 'failed', cause: NO_SERVICE };
  #active = 0;

  /** Starts to wait for a tab service. The tabs load when one is provided, and again when it is replaced. */
  constructor() {
    super();
    new ContextConsumer(this, {
      context: tabServiceContext,
      subscribe: true,
      callback: (service) => {
        // A dashboard that is only moved is answered again, and should keep its tabs.
        if (service === this.#service) return;
        this.#service = service;
        void this.#load();
      },
    });
  }

  async #load(): Promise<void> {
    const loading: State = { status: 'loading' };
    this.#show(loading);
    let outcome: State;
    try {
      if (!this.#service) throw new Error(NO_SERVICE);
      outcome = { status: 'loaded', tabs: validateTabs(await this.#service.GetTabs()) };
    } catch (error) {
      outcome = { status: 'failed', cause: messageOf(error) };
    }
    const isLatestLoad = this.#state === loading;
    if (isLatestLoad) this.#show(outcome);
  }

  #show(state: State): void {
    this.#state = state;
    this.#active = 0;
    this.#followUrl();
    this.requestUpdate();
  }

  #followUrl(): void {
    if (this.#state.status !== 'loaded') return;
    const { alias: named } = this.#url;
    const index = named === undefined ? 0 : this.#state.tabs.findIndex(({ alias }) => alias === named);
    if (index >= 0) this.#active = index;
    this.requestUpdate();
  }

  #select(index: number, alias: string): void {
    if (index === this.#active) return;
    this.#url.push(alias);
    this.#active = index;
    this.requestUpdate();
  }

  #term(key: string, fallback: string): string {
    return termOr(this.#localize, key, fallback);
  }

  /** Labels the tabs for screen readers. An override must call `super.updated(changes)`. */
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    void describeTabs(this.renderRoot);
  }

  /** Renders the tabs, or a notice while they load, when they fail to and when there are none. */
  protected override render(): TemplateResult {
    const state = this.#state;
    if (state.status === 'loading') {
      return html`<div class="notice" role="status" aria-label=${this.#term('general_loading', 'Loading')}>
        <uui-loader-bar></uui-loader-bar>
      </div>`;
    }
    if (state.status === 'failed') {
      const retry = this.#term('general_retry', 'Retry');
      return html`<div class="notice" role="alert">
        <p><strong>${this.#term('tabDashboard_failed', 'The tabs could not be loaded.')}</strong></p>
        <p>${state.cause}</p>
        <uui-button look="primary" label=${retry} @click=${this.#load}>${retry}</uui-button>
      </div>`;
    }
    if (state.tabs.length === 0) {
      return html`<p class="notice" role="status">
        ${this.#term('tabDashboard_empty', 'There are no tabs to show.')}
      </p>`;
    }
    return this.#renderTabs(state.tabs);
  }

  #renderTabs(loaded: readonly LoadedTab[]): TemplateResult {
    const active = this.#active;
    const current = loaded[active]!;
    current.view ??= createTabView(current, this);
    const tabs = loaded.map(({ alias, view }) => {
      const name = this.#term(`${this.localizationPrefix}Tabs_${alias}`, alias);
      return { view, name, label: this.#term(`${this.localizationPrefix}TabLabels_${alias}`, name) };
    });
    const hasBar = tabs.length > 1;
    const select = (index: number): void => this.#select(index, loaded[index]!.alias);
    return html`
      ${hasBar ? renderTabBar({ tabs, active, select }) : nothing}
      ${tabs.map(({ view, label }, index) =>
        view
          ? html`<div
              part="panel"
              role=${hasBar ? 'tabpanel' : 'group'}
              aria-label=${label}
              ?hidden=${index !== active}
            >
              ${view}
            </div>`
          : nothing,
      )}
    `;
  }

  /** The dashboard's own styles. To add to them, use `[TabDashboard.styles, yourStyles]`. */
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      padding: var(--uui-size-layout-1, 24px);
    }
    uui-tab-group {
      height: auto;
      margin-bottom: var(--uui-size-space-5, 18px);
      border-bottom: 1px solid var(--uui-color-border, #d8d7d9);
    }
    .notice {
      padding: var(--uui-size-layout-2, 30px);
      text-align: center;
      overflow-wrap: anywhere;
    }
    /* A script that is only a moment late should not flash a warning. */
    .waiting {
      animation: appear 0.2s 0.6s backwards;
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
    }
  `;
}
