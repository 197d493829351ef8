import { html, render } from '@umbraco-cms/backoffice/external/lit';
import { EmbeddedView } from '../../../angular/embedded-view.js';
import { type MenuDialog, pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { nameOfAction, termOf } from '../../../compat/angular/trees/texts.js';
import type { MenuItem, TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { ViewElement } from '../../../compat/angular/views/view-element.js';
import { selfAndAncestors } from '../../../dom/ancestors.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Dialog } from '../../../services/dialogs.js';
import { viewOf } from './action-view.js';
import type { Standing } from './standing.js';

/** What Umbraco 13 puts around the view (umb-context-dialog.html). */
const TEMPLATE = '<div class="umb-modalcolumn-body" umb-menu-dialog><div ng-include="view"></div></div>';

interface Opening {
  readonly standing: Standing;
  readonly menuDialog: MenuDialog;
  readonly scope: Record<string, unknown> & { dialog: { confirmDiscardChanges: boolean } };
}

/** Shows a menu item's view. A user closes it with Escape, its button or a click outside. */
class ActionDialog extends ViewElement {
  declare dialog: Dialog<Opening, void>;
  #closeButton: HTMLElement | undefined;

  /** A press on a backdrop goes to its `<dialog>`, which the frame otherwise fills. */
  readonly #dismissIfOutside = (event: PointerEvent): void => {
    const [target] = event.composedPath();
    if (target instanceof HTMLDialogElement && [...selfAndAncestors(this)].includes(target))
      void this.#dismiss();
  };

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      event.stopPropagation();
      void this.#dismiss();
    });
  }

  protected openView(): EmbeddedView {
    const { menuDialog, scope } = this.dialog.data;
    menuDialog.close = this.dialog.cancel;
    return new EmbeddedView({ template: TEMPLATE, scope });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.style.height = '100%';
    this.append((this.#closeButton ??= this.#createCloseButton()));
    focusFrame(this);
    document.addEventListener('pointerdown', this.#dismissIfOutside);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('pointerdown', this.#dismissIfOutside);
  }

  #createCloseButton(): HTMLElement {
    const label = this.dialog.data.standing.services.localization.term('general_close');
    const corner = document.createElement('div');
    corner.style.cssText = 'position:absolute;top:18px;right:16px';
    render(html`<uui-button compact label=${label} @click=${() => this.#dismiss()}>✕</uui-button>`, corner);
    return corner;
  }

  async #dismiss(): Promise<void> {
    const { standing, menuDialog, scope } = this.dialog.data;
    const { dialogs, localization } = standing.services;
    if (!menuDialog.mayHide) return;
    const text = (key: string): string => termOf(localization, `prompt_${key}`) ?? key;
    const question = {
      headline: text('unsavedChanges'),
      message: text('unsavedChangesWarning'),
      confirmLabel: text('discardChanges'),
      cancelLabel: text('stay'),
    };
    if (!scope.dialog.confirmDiscardChanges || (await dialogs.confirm(question))) this.dialog.cancel();
  }
}
defineUnique('old-menu-dialog', ActionDialog);

/** Shows the dialog of a menu's item, until it is closed. */
export async function openActionDialog(action: MenuItem, node: TreeNode, standing: Standing): Promise<void> {
  const { root, services, folder } = standing;
  const page = pageTrees();
  const title = String(action.metaData?.['dialogTitle'] || nameOfAction(action, services.localization));
  const menuDialog: MenuDialog = { title, mayHide: true, close: () => undefined };
  const chosen = { currentNode: node, currentAction: action };
  const scope = {
    ...chosen,
    dialogOptions: chosen,
    dialogTitle: title,
    dialog: { confirmDiscardChanges: false },
    view: viewOf(action, node, folder),
  };
  page.dialog?.close();
  Object.assign(page, { dialog: menuDialog, menuNode: node });
  try {
    const data = { standing, menuDialog, scope };
    await services.dialogs.open(root, ActionDialog, { type: 'sidebar', headline: title, data });
  } finally {
    if (page.dialog === menuDialog) page.dialog = page.menuNode = undefined;
  }
}
