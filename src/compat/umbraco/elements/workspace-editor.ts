import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { requestContext } from '../../../context/request-context.js';
import { defineIfFree } from '../../../dom/define-if-free.js';
import type { Route } from '../match-route.js';
import { workspacePartsContext, type WorkspaceView } from '../own-workspace.js';
import RouterSlot from './router-slot.js';

defineIfFree('ul1-router-slot', RouterSlot);

/**
 * `<umb-workspace-editor>`: a header with a tab for each view, and a footer with the actions. It has the slots of
 * Umbraco 17's `workspace-editor.element.ts`, and the look of an editor on 8-13.
 */
export default class WorkspaceEditor extends UmbLitElement {
  static properties = {
    headline: {},
    backPath: { attribute: 'back-path' },
    hideNavigation: { type: Boolean },
    enforceNoFooter: { type: Boolean },
    loading: { type: Boolean },
  };
  declare headline?: string;
  declare backPath?: string;
  declare hideNavigation?: boolean;
  declare enforceNoFooter?: boolean;
  declare loading?: boolean;
  #views: readonly WorkspaceView[] = [];
  #routes: Route[] = [];

  protected override firstUpdated(): void {
    const parts = requestContext(this, workspacePartsContext)?.value;
    parts?.addActions(this.renderRoot.querySelector('footer')!);
    this.#views = parts?.views ?? [];
    const routes = this.#views.map(({ meta, create }) => ({
      path: `view/${meta?.pathname}`,
      component: create,
    }));
    this.#routes = [...routes, ...routes.slice(0, 1).map((first) => ({ ...first, path: '' }))];
    this.requestUpdate();
  }

  #renderTab({ name, meta = {} }: WorkspaceView, index: number): unknown {
    const router = this.renderRoot.querySelector<RouterSlot>('ul1-router-slot');
    const path = `view/${meta.pathname}`;
    const isOpen = router?.localActiveViewPath ? router.localActiveViewPath === path : index === 0;
    return html`<a href="${router?.absoluteRouterPath}/${path}" role="tab" aria-selected=${isOpen}
      ><uui-icon name=${meta.icon ?? ''}></uui-icon>${this.localize.string(meta.label ?? name)}</a
    >`;
  }

  protected override render(): unknown {
    const tabs = this.hideNavigation || this.#views.length < 2 ? [] : this.#views;
    const back = this.localize.term('general_back');
    return html`<header>
        ${this.backPath && html`<uui-button compact href=${this.backPath} label=${back}>←</uui-button>`}
        <h3 ?hidden=${!this.headline}>${this.headline}</h3>
        <slot name="header"></slot>
        <nav role="tablist" ?hidden=${tabs.length === 0}>${tabs.map(this.#renderTab, this)}</nav>
        <slot name="action-menu"></slot>
      </header>
      ${this.loading ? html`<uui-loader-bar></uui-loader-bar>` : ''}
      <section>
        ${
          this.#views.length > 0
            ? html`<ul1-router-slot
                .routes=${this.#routes}
                @change=${() => this.requestUpdate()}
              ></ul1-router-slot>`
            : ''
        }
        <slot></slot>
      </section>
      <footer ?hidden=${this.enforceNoFooter}>
        <slot name="footer-info"></slot><slot name="actions"></slot>
      </footer>`;
  }

  static styles = css`
    :host {
      display: flex;
      flex-direction: column;
      height: 100%;
    }
    header,
    footer {
      display: flex;
      align-items: center;
      gap: 9px;
      padding: 0 20px;
      background: var(--uui-color-surface);
    }
    header {
      flex: 0 0 69px;
      border-bottom: 1px solid var(--uui-color-divider-standalone);
    }
    footer {
      flex: 0 0 49px;
      border-top: 1px solid var(--uui-color-divider-standalone);
    }
    slot[name='header'],
    slot[name='footer-info'] {
      display: flex;
      flex: 1;
      align-items: center;
    }
    section {
      flex: 1;
      overflow: auto;
    }
    nav {
      display: flex;
      align-self: stretch;
    }
    a {
      display: grid;
      place-content: center;
      justify-items: center;
      gap: 6px;
      padding: 0 20px;
      color: var(--uui-color-interactive);
      font-size: 12px;
      text-decoration: none;
    }
    a[aria-selected='true'] {
      box-shadow: inset 0 -4px var(--uui-color-current);
    }
    uui-icon {
      font-size: 24px;
    }
    [hidden] {
      display: none;
    }
  `;
}
