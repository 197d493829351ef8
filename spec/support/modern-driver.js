// What a user does in the Umbraco 14-18 backoffice. Labels are the English ones unless a function takes its own.

const SAVE = /^Save(…|\.\.\.)?$/;
const PUBLISH = /^Save and publish/i;

/** The topmost open modal. */
export const modal = (page) => page.locator('uui-modal-sidebar, uui-modal-dialog').last();

/** The toasts on show, or those that contain `text`. */
export const toasts = (page, text) => page.locator('uui-toast-notification').filter({ hasText: text });

/** The row of a property in an open document. */
export const property = (page, label) =>
  page
    .locator('umb-property')
    .filter({ has: page.locator('umb-property-layout uui-label', { hasText: label }) });

/** The name field of an open document or media item. */
export const nameField = (page) => page.locator('#name-input input');

const treeItem = (scope, name) =>
  scope.locator(`uui-menu-item[label=${JSON.stringify(name)}] #label-button`).first();

/** Umbraco tries every 100 ms to focus a new field. A timer in the page comes after that, however busy the machine is. */
async function letFocusLand(page) {
  for (let tries = 0; tries < 3; tries++)
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 110)));
}

/** Signs in and waits for the Content section's tree. */
export async function openContent(page, preview) {
  await page.goto(preview.url, { waitUntil: 'commit' });
  await treeItem(page, preview.site.documents[0].name).waitFor();
}

export async function openSection(page, label) {
  await page.locator('umb-backoffice-header-sections').getByRole('tab', { name: label }).first().click();
}

export const clickInTree = (page, name) => treeItem(page.locator('umb-section-sidebar'), name).click();

/** Opens a document from the tree of the Content section. */
export async function openDocument(page, name) {
  await clickInTree(page, name);
  await page.waitForURL(/\/workspace\/(document|media)\/edit\//, { waitUntil: 'commit' });
  const field = await nameField(page).elementHandle();
  await page.waitForFunction(
    ([input, expected]) => !input.isConnected || input.value === expected,
    [field, name],
  );
  await nameField(page).waitFor();
  await letFocusLand(page);
}

export async function openMedia(page, name) {
  await openSection(page, 'Media');
  await openDocument(page, name);
}

export async function openDashboard(page, label) {
  await tab(page.locator('umb-section-main-views'), label).click();
}

export async function openWorkspaceView(page, label) {
  await tab(page.locator('umb-workspace-editor'), label).click();
}

/** Switches the content language, above the tree. */
export async function chooseLanguage(page, name) {
  const select = page.locator('umb-app-language-select');
  await select.locator('#toggle').click();
  await select.locator('#dropdown-popover').getByText(name).click();
  await select.locator('#toggle').filter({ hasText: name }).waitFor();
}

/** Switches an open document to another of its languages. */
export async function chooseVariant(page, name) {
  const toggle = page.locator('#name-input uui-button').first();
  await toggle.click();
  await page.locator('button[class*="switch-button"]').filter({ hasText: name }).click();
  await toggle.filter({ hasText: name }).waitFor();
}

/** Saves a document that has several languages, in all that have changed. */
export async function saveVariants(page) {
  await pressSave(page);
  await Promise.all([answerToPut(page, /\/document\/[\da-f-]+$/), closeModalWith(page, /^Save/)]);
}

export async function addBlock(page) {
  await page.locator('umb-property-editor-ui-block-list uui-button[look=placeholder]').first().click();
  // With one kind of block, some versions wait for a choice, and 14 shows the choice but makes it itself.
  const editor = page.locator('umb-block-workspace-editor');
  const card = page.locator('uui-card-block-type').getByText('Sample block');
  await card.or(editor).first().waitFor();
  const isOpen = await editor.waitFor({ timeout: 3000 }).then(
    () => true,
    () => false,
  );
  if (!isOpen) await Promise.any([card.click(), editor.waitFor()]);
}

export async function openBlock(page) {
  const entry = page.locator('umb-block-list-entry').first();
  await entry.hover();
  await entry.locator('uui-action-bar uui-button').first().click();
}

export const submitBlock = (page) => closeModalWith(page, /^(Create|Update|Submit)$/);

function tab(scope, label) {
  return scope.locator('uui-tab').filter({ hasText: label, visible: true }).first();
}

export const saveButton = (page, label = SAVE) =>
  page.locator('umb-workspace-footer').getByRole('button', { name: label });

/** Presses Save without waiting, for a save that should be stopped. */
export async function pressSave(page, label = SAVE) {
  // The timer that clears the last save's tick or cross would also clear this one's spinner, which letSaveEnd watches.
  const outcome = page.locator('umb-workspace-footer uui-button:is([state=success], [state=failed])');
  await outcome.first().waitFor({ state: 'detached' });
  await saveButton(page, label).click();
}

/** A save ends by loading the document again, which would undo whatever had been typed since. */
export const letSaveEnd = (page) =>
  page.locator('umb-workspace-footer uui-button[state=waiting]').first().waitFor({ state: 'detached' });

/** Saves the open document, and waits until the server has it. */
export async function save(page, label = SAVE) {
  await Promise.all([answerToPut(page, /\/(document|media)\/[\da-f-]+$/), pressSave(page, label)]);
  await letSaveEnd(page);
}

export async function publish(page, label = PUBLISH) {
  await Promise.all([answerToPut(page, /publish$/), pressSave(page, label)]);
  await letSaveEnd(page);
}

function answerToPut(page, path) {
  return page.waitForResponse(
    (response) => response.request().method() === 'PUT' && path.test(response.url()),
  );
}

/** Chooses documents in an open document picker, and submits it. */
export async function chooseDocuments(page, ...names) {
  const picker = modal(page);
  // The tree starts as a closed root unless the picker was opened with `hideTreeRoot`.
  const closedRoot = picker.locator('uui-menu-item:not([show-children]) #caret-button');
  const first = treeItem(picker, names[0]);
  await first.or(closedRoot).first().waitFor();
  if (!(await first.isVisible())) await closedRoot.first().click();
  for (const name of names) await treeItem(picker, name).click();
  await submitModal(page);
}

/** Chooses items in an open media picker, and submits it. */
export async function chooseMedia(page, ...names) {
  for (const name of names) {
    // Clear of the card's name, which opens the item on some versions.
    await modal(page)
      .locator('uui-card-media', { hasText: name })
      .click({ position: { x: 40, y: 40 } });
  }
  await submitModal(page);
}

/** Enters an address in an open link picker, and submits it. */
export async function chooseLink(page, { url, name, newWindow }) {
  const picker = modal(page);
  const address = picker.getByRole('textbox', { name: /URL|^Link$/ });
  const manual = picker.getByRole('button', { name: 'Manual' });
  await address.or(manual).first().waitFor();
  if (await manual.isVisible()) await manual.click();
  await address.waitFor();
  await letFocusLand(page);
  await address.fill(url);
  // Leaving the address makes Umbraco 15 suggest a title.
  await address.blur();
  if (name !== undefined) await picker.getByRole('textbox', { name: /title/i }).fill(name);
  if (newWindow) await picker.locator('uui-toggle label').click();
  await submitModal(page);
}

export const submitModal = (page) => closeModalWith(page, /^(Choose|Submit|Select|Add|Update)$/);

export const cancelPicker = (page) => closeModalWith(page, /^(Close|Cancel)$/);

/** Answers a confirm modal, whatever its buttons are called. */
export async function answerConfirm(page, confirmed) {
  const dialog = page.locator('umb-confirm-modal');
  await dialog.locator(confirmed ? '#confirm' : '#cancel').click();
  await dialog.waitFor({ state: 'detached' });
}

/** Answers Umbraco's own question about unsaved changes, which 14 does not ask. */
export const answerDiscardChanges = (page, discard) => closeModalWith(page, discard ? /^Discard/ : /^Stay/);

async function closeModalWith(page, label) {
  const button = modal(page).getByRole('button', { name: label }).last();
  await button.waitFor();
  const element = await modal(page).elementHandle();
  await button.click();
  await page.waitForFunction((closing) => !closing.isConnected, element);
}

/** Umbraco moves the focus to the name a moment after an editor opens. */
export async function letEditorSettle(page) {
  await page.waitForTimeout(700);
  await letFocusLand(page);
}

/** A node of the tree in the sidebar. */
export const nodeInTree = (page, name) => treeItem(page.locator('umb-section-sidebar'), name);

const rowInTree = (page, name) =>
  page.locator(`umb-section-sidebar uui-menu-item[label=${JSON.stringify(name)}]`).first();

/** Shows a node's children, unless they are on show. */
export async function expandInTree(page, name) {
  const row = rowInTree(page, name);
  if ((await row.getAttribute('show-children')) === null) await row.locator('#caret-button').first().click();
}

/** Opens the menu of a node in the sidebar, and chooses an action. */
export async function chooseInTreeMenu(page, name, label) {
  const row = rowInTree(page, name);
  await row.locator('#label-button').first().hover();
  const actions = row.locator('umb-entity-actions-bundle, uui-action-bar').first();
  await actions.locator('uui-button').first().waitFor();
  // A node of an old tree has its bar in no bundle, and always a menu.
  if (await actions.evaluate(({ localName }) => localName === 'uui-action-bar')) {
    await actions.locator('uui-button').first().click();
    return actions.locator('uui-menu-item').getByText(label).first().click();
  }
  // A node with one action has a button for it, and no menu.
  const menu = actions.locator('umb-entity-actions-dropdown');
  if ((await menu.count()) === 0) return actions.getByLabel(label).first().click();
  await menu.locator('uui-button').first().click();
  await menu.locator('uui-menu-item').getByText(label).first().click();
}

/** The headings and the nodes that the sidebar shows, from the top. */
export const readSidebar = (page) =>
  page.locator('umb-section-sidebar').evaluate((sidebar) => {
    const read = (element) => [
      ...(element.matches('h3') ? [element.textContent.trim()] : []),
      ...(element.matches('uui-menu-item') ? [element.label] : []),
      ...[...(element.shadowRoot?.children ?? []), ...element.children].flatMap(read),
    ];
    return read(sidebar);
  });

/** The name of the node that the sidebar marks as open. */
export const readActiveNode = (page) =>
  page.locator('umb-section-sidebar uui-menu-item[active]').evaluateAll((items) => items[0]?.label);

export const loadMoreInTree = (page) =>
  page
    .locator('umb-section-sidebar')
    .locator('[data-mark="tree:load-more"], umb-tree-load-more-button uui-button')
    .first()
    .click();
