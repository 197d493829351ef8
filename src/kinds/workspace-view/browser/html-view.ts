import type { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import { type Closing, ViewElement } from '../../../compat/angular/views/view-element.js';
import { requestContext } from '../../../context/request-context.js';
import { type UmbracoElement, watchContext } from '../../../hosts/modern/umbraco.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import type { Unsubscribe } from '../../../services/observed.js';
import { factoryAnswer } from './factory-answers.js';
import { RunningContentApp } from './running-content-app.js';

/** The element for a workspace view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement {
    declare manifest: { alias: string; name: string };
    #app: RunningContentApp | undefined;
    #stopFollowing: Unsubscribe | undefined;
    #stopAsking: Unsubscribe | undefined;

    protected openView(): EmbeddedView {
      const { alias, name } = this.manifest;
      const model = { alias, name, view: fileUrl({ folder }, path), active: true };
      const place = requestContext(this, savedPropertyContext)?.value;
      this.#app = RunningContentApp.for(model, place?.value, this.parentElement!);
      this.#followFactory(this.#app);
      this.#stopFollowing = place?.subscribe(() => this.restart('leave'));
      return this.#app.view;
    }

    protected override closeView(how: Closing): void {
      this.#stopFollowing?.();
      this.#stopAsking?.();
      this.#app?.[how]();
    }

    /** Umbraco gives the workspace a moment later, which is still before a controller can start. */
    #followFactory(app: RunningContentApp): void {
      watchContext(this.parentElement as UmbracoElement, 'UmbWorkspaceContext', (workspace) => {
        if (app !== this.#app) return;
        const answer = factoryAnswer(workspace, this.manifest.alias);
        const describe = (): void => answer.value && app.describe(answer.value);
        this.#stopAsking?.();
        this.#stopAsking = answer.subscribe(describe);
        describe();
      });
    }
  };
}
