import type { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import { type Closing, ViewElement } from '../../../compat/angular/views/view-element.js';
import { requestContext } from '../../../context/request-context.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import type { Unsubscribe } from '../../../services/observed.js';
import { RunningContentApp } from './running-content-app.js';

/** The element for a workspace view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement {
    declare manifest: { alias: string; name: string };
    #app: RunningContentApp | undefined;
    #stopFollowing: Unsubscribe | undefined;

    protected openView(): EmbeddedView {
      const { alias, name } = this.manifest;
      const model = { alias, name, view: fileUrl({ folder }, path), active: true };
      const place = requestContext(this, savedPropertyContext)?.value;
      this.#app = RunningContentApp.for(model, place?.value, this.parentElement!);
      this.#stopFollowing = place?.subscribe(() => this.restart('leave'));
      return this.#app.view;
    }

    protected override closeView(how: Closing): void {
      this.#stopFollowing?.();
      this.#app?.[how]();
    }
  };
}
