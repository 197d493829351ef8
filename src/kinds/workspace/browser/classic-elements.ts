import { html } from '@umbraco-cms/backoffice/external/lit';
import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import WorkspaceEditor from '../../../compat/umbraco/elements/workspace-editor.js';
import type { Route } from '../../../compat/umbraco/match-route.js';
import { defineIfFree } from '../../../dom/define-if-free.js';
import type { Manifest } from '../../../hosts/shared/plugin.js';

defineIfFree('ul1-workspace-editor', WorkspaceEditor);

/** The element of the kind `default`: the workspace's views and actions, under its headline. */
export class DefaultWorkspace extends UmbLitElement {
  declare manifest: Manifest;

  protected override render(): unknown {
    const headline = this.localize.string(String(this.manifest.meta?.['headline'] ?? ''));
    return html`<ul1-workspace-editor .headline=${headline}></ul1-workspace-editor>`;
  }
}

/** The element of the kind `routable`: the routes of the workspace's context. */
export class RoutableWorkspace extends UmbLitElement {
  #routes: readonly Route[] | undefined;

  set api(api: { readonly routes: { readonly routes: Observable<readonly Route[]> } }) {
    this.observe(api.routes.routes, (routes) => {
      this.#routes = routes;
      this.requestUpdate();
    });
  }

  protected override render(): unknown {
    return html`<ul1-router-slot .routes=${this.#routes}></ul1-router-slot>`;
  }
}
