import { createExtensionElement } from '@umbraco-cms/backoffice/extension-api';
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { findDeclaredTree } from '../../../compat/angular/trees/declared-trees.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { createProblem, messageOf } from '../../../dom/problem.js';
import { createCurrentUser } from '../../../hosts/modern/services/current-user.js';
import { type OldRoute, treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { routeAt } from './addresses.js';
import type { RoutedMeta } from './route-params.js';
import { showsSameView, SOFT_REDIRECT } from './same-view.js';

/** Shows whichever of a tree's routed views the address names, and starts it again when Umbraco 13 would. */
abstract class TreeWorkspace extends UmbLitElement {
  static readonly styles = css`
    :host {
      position: relative;
      display: block;
      height: 100%;
      overflow: auto;
    }
    ::slotted([role='alert']) {
      margin: var(--uui-size-layout-1) !important;
    }
  `;

  protected abstract readonly entityType: string;
  readonly #user = createCurrentUser(this);
  /** The address that was last followed. */
  #address: URL | undefined;
  /** Stands for the latest view, so that one which loads late is dropped. */
  #turn: object | undefined;

  constructor() {
    super();
    this.#user.subscribe(() => this.#follow());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('changestate', this.#follow);
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('changestate', this.#follow);
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  readonly #follow = (): void => {
    if (!this.#user.value || !this.isConnected) return;
    const [from, to] = [this.#address, new URL(location.href)];
    const route = routeAt(to);
    const isOwn = route?.tree && treeEntityType(route.tree) === this.entityType;
    this.#address = to;
    if (isOwn && to.searchParams.has(SOFT_REDIRECT)) queueMicrotask(endSoftRedirect);
    if (from && showsSameView(from, to)) return;
    const turn = (this.#turn = {});
    this.replaceChildren();
    if (!isOwn) return;
    void this.#createView(route)
      .catch((error: unknown) => createProblem(messageOf(error)))
      .then((view) => this.#turn === turn && this.append(view));
  };

  async #createView({ tree = '', method = '' }: OldRoute): Promise<HTMLElement> {
    const views = umbExtensionsRegistry
      .getAllExtensions()
      .filter(({ type }) => type === 'routedView')
      .map((manifest) => ({ manifest, ...(manifest.meta as unknown as RoutedMeta) }))
      .filter((view) => treeEntityType(view.tree) === this.entityType);
    const view = views.find((each) => each.method.toLowerCase() === method.toLowerCase());
    // On 8-13 the route of any section opens a view. Here it is for the users of its tree's section.
    const section = findDeclaredTree(tree)?.meta.section ?? view?.section;
    if (section && !this.#user.value?.sections.includes(section))
      throw new Error(`This page is only for users who may open the section ${section}.`);
    if (!view)
      throw new Error(
        `The tree "${views[0]?.tree ?? tree}" has no view "${method}". Check the address, or declare a routedView for it in umbraco-package.json.`,
      );
    const root = await createExtensionElement(view.manifest);
    if (!root) throw new Error(`The view ${view.manifest.alias} could not be loaded. Reload the page.`);
    return root;
  }
}

/** The mark has done its work, and would keep the view running through every later change (init.js). */
function endSoftRedirect(): void {
  const address = new URL(location.href);
  address.searchParams.delete(SOFT_REDIRECT);
  history.replaceState(null, '', address);
}

const defined = new Map<string, CustomElementConstructor>();

/** The element of the workspace for the tree with an entity type. */
export function defineWorkspace(entityType: string): CustomElementConstructor {
  if (!defined.has(entityType)) {
    class Workspace extends TreeWorkspace {
      protected readonly entityType = entityType;
    }
    defineUnique(`${entityType}-workspace`, Workspace);
    defined.set(entityType, Workspace);
  }
  return defined.get(entityType)!;
}
