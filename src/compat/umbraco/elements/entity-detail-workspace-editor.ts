import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { defineIfFree } from '../../../dom/define-if-free.js';
import { createProblem } from '../../../dom/problem.js';
import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UMB_WORKSPACE_CONTEXT } from '../tokens.js';
import WorkspaceEditor from './workspace-editor.js';

defineIfFree('ul1-workspace-editor', WorkspaceEditor);

interface DetailWorkspace {
  readonly loading?: { readonly isOn: Observable<boolean> };
  readonly data?: Observable<unknown>;
}

/**
 * `<umb-entity-detail-workspace-editor>`: the editor of an item, or a notice if there is no such item. Imitates
 * Umbraco 17's element, whose menu of actions is only in the tree here.
 */
export default class EntityDetailWorkspaceEditor extends UmbLitElement {
  static properties = {
    backPath: { attribute: 'back-path' },
    isLoading: { state: true },
    exists: { state: true },
  };
  declare backPath?: string;
  declare isLoading?: boolean;
  declare exists?: boolean;

  constructor() {
    super();
    this.consumeContext<DetailWorkspace>(UMB_WORKSPACE_CONTEXT as never, (workspace) => {
      this.observe(workspace?.loading?.isOn, (isLoading) => (this.isLoading = isLoading));
      this.observe(workspace?.data, (data) => (this.exists = !!data));
    });
  }

  protected override render(): unknown {
    if (!this.exists)
      return this.isLoading
        ? html`<uui-loader-bar></uui-loader-bar>`
        : createProblem(
            'This item was not found. It may have been deleted, or you may have no access to it.',
          );
    return html`<ul1-workspace-editor .backPath=${this.backPath}
      ><slot name="header" slot="header"></slot><slot></slot
    ></ul1-workspace-editor>`;
  }
}
