import { html, render } from '@umbraco-cms/backoffice/external/lit';
import { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl, sitePath } from '../../../compat/angular/angular-plugin.js';
import { findDeclaredTree } from '../../../compat/angular/trees/declared-trees.js';
import { type MenuDialog, pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { termOf } from '../../../compat/angular/trees/texts.js';
import { type MenuItem, treeAliasOf, type TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { ViewElement } from '../../../compat/angular/views/view-element.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Dialog } from '../../../services/dialogs.js';
import { nameOf } from './menu-list.js';
import type { Standing } from './standing.js';

/** What Umbraco 13 puts around the view (umb-context-dialog.html). */
const TEMPLATE = '<div class="umb-modalcolumn-body" umb-menu-dialog><div ng-include="view"></div></div>';

interface Opening {
  readonly standing: Standing;
  readonly menuDialog: MenuDialog;
  readonly scope: Record<string, unknown> & { dialog: { confirmDiscardChanges: boolean } };
}

/** Shows a menu item's view. A user closes it with Escape or its button, where 8-13 also take a click outside. */
class ActionDialog extends ViewElement {
  declare dialog: Dialog<Opening, void>;
  #closeButton: HTMLElement | undefined;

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

/** An item without an `actionView` has its view where a route of that name would (`getTreeTemplateUrl`). */
function namedViewOf({ alias, metaData }: MenuItem, node: TreeNode, folder: string): string {
  const named = metaData?.['actionView'];
  if (named && typeof named === 'string') return named.replace(/^~\//, sitePath());
  const tree = treeAliasOf(node);
  const [, area = folder] =
    /^backoffice\/([^/]+)\/[^/]+\/$/i.exec(findDeclaredTree(tree)?.meta.controller ?? '') ?? [];
  const isOwn = [folder.toLowerCase(), 'api', 'umbracotrees'].includes(area.toLowerCase());
  return fileUrl({ folder: isOwn ? folder : area }, `backoffice/${tree}/${alias}.html`);
}

/** C# that was written on Windows may spell a file in another letter case, which a Linux server would not find. */
function viewOf(action: MenuItem, node: TreeNode, folder: string): string {
  const named = namedViewOf(action, node, folder);
  const { views = [] } = findDeclaredTree(treeAliasOf(node))?.meta ?? {};
  const urls = views.map((path) => fileUrl({ folder }, path));
  return urls.find((url) => url.toLowerCase() === named.toLowerCase()) ?? named;
}

/** Shows the dialog of a menu's item, until it is closed. */
export async function openActionDialog(action: MenuItem, node: TreeNode, standing: Standing): Promise<void> {
  const { root, services, folder } = standing;
  const page = pageTrees();
  const title = String(action.metaData?.['dialogTitle'] || nameOf(action, services.localization));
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
