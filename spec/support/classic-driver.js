// What a user does in the Umbraco 8-13 backoffice. Labels are the English ones unless a function takes its own.
// Every selector is one of the real client's, which the stand-in repeats.

const SAVE = /^Save(…|\.\.\.)?$/;
const PUBLISH = /^Save and publish/i;

const FOOTER = '[data-element="editor-footer"], [data-element="overlay-footer"]';
const CLOSE = '[data-element="button-overlayClose"] button';
const SUBMIT = '[data-element="button-overlaySubmit"] button';

/** The topmost open modal. An overlay covers the infinite editors, though it comes before them in the page. */
export const modal = (page) =>
  page.locator('.umb-overlay, body:not(:has(.umb-overlay)) .umb-editors > .umb-editor').last();

/** The toasts on show, or those that contain `text`. */
export const toasts = (page, text) =>
  page.locator('.umb-notifications__notification').filter({ hasText: text });

/** The row of a property in an open document. */
export const property = (page, label) =>
  page.locator('.umb-property').filter({ has: page.locator('.control-label', { hasText: label }) });

/** The name field of an open document or media item. */
export const nameField = (page) => page.locator('#contentcolumn [data-element="editor-name-field"]');

const treeItem = (scope, name) =>
  scope
    .locator('.umb-tree-item__label')
    .and(scope.getByText(name, { exact: true }))
    .first();

/** Signs in and waits for the Content section's tree. */
export async function openContent(page, preview) {
  await page.goto(preview.url, { waitUntil: 'commit' });
  await treeItem(page, preview.site.documents[0].name).waitFor();
}

export async function openSection(page, label) {
  const section = page.locator('[data-element="sections"] > li').filter({ hasText: label }).first();
  await section.locator('a').click();
  await section.and(page.locator('.current')).waitFor();
}

export const clickInTree = (page, name) => treeItem(page.locator('#tree'), name).click();

/** Opens a document from the tree of the Content section. */
export async function openDocument(page, name) {
  await clickInTree(page, name);
  await page.waitForFunction(
    (expected) =>
      document.querySelector('#contentcolumn [data-element="editor-name-field"]')?.value === expected,
    name,
  );
}

export async function openMedia(page, name) {
  await openSection(page, 'Media');
  await openDocument(page, name);
}

/** A section with one dashboard hides its tabs, so a dashboard that is already open gets no click. */
export async function openDashboard(page, label) {
  const tab = page.locator('.umb-dashboard__header .umb-tab').filter({ hasText: label }).first();
  if (await tab.evaluate(({ classList }) => classList.contains('umb-tab--active'))) return;
  await tab.locator('button').click();
}

export async function openWorkspaceView(page, label) {
  const tabs = page
    .locator('#contentcolumn')
    .locator('[data-element^="sub-view-"], ul1-workspace-editor [role=tab]');
  await tabs.filter({ hasText: label }).first().click();
}

/** Switches the content language, above the tree. */
export async function chooseLanguage(page, name) {
  const toggle = page.locator('.umb-language-picker__toggle');
  await toggle.click();
  await page.locator('.umb-language-picker__dropdown-item').filter({ hasText: name }).click();
  await toggle.filter({ hasText: name }).waitFor();
}

/** Switches an open document to another of its languages. */
export async function chooseVariant(page, name) {
  const toggle = page.locator('.umb-variant-switcher__toggle');
  await toggle.click();
  await page.locator('.umb-variant-switcher__name-wrapper').filter({ hasText: name }).click();
  await toggle.filter({ hasText: name }).waitFor();
}

/** Saves a document that has several languages, in all that have changed. */
export async function saveVariants(page) {
  await pressSave(page);
  const choices = modal(page).locator('.umb-variant-selector-entry .umb-form-check');
  await choices.first().waitFor();
  for (const choice of await choices.all()) await choice.check();
  await Promise.all([page.waitForResponse(/PostSave/i), answerConfirm(page, true)]);
}

export const addBlock = (page) =>
  page.locator('.umb-block-list__create-button, .umb-block-list__actions button').first().click();

export const openBlock = (page) => page.locator('umb-block-list-block button').first().click();

export const submitBlock = (page) => closeModalWith(page, /^(Create|Submit|Confirm)/);

/** The menu of further actions has the same name as the button before it. */
export const saveButton = (page, label = SAVE) =>
  page.locator('#contentcolumn').locator(FOOTER).getByRole('button', { name: label }).first();

/** Presses Save without waiting, for a save that should be stopped. */
export async function pressSave(page, label = SAVE) {
  await saveButton(page, label).click();
}

/** A save ends by taking the server's values, which would undo whatever had been typed since. */
export const letSaveEnd = (page) =>
  page.waitForFunction(
    () =>
      !window.angular
        .element(document)
        .injector()
        .get('$http')
        .pendingRequests.some(({ url }) => /PostSave/i.test(url)),
  );

/** Saves the open document, and waits until the server has it. */
export async function save(page, label = SAVE) {
  await Promise.all([page.waitForResponse(/\/(content|media)\/PostSave/i), pressSave(page, label)]);
  await letSaveEnd(page);
}

export const publish = (page, label = PUBLISH) => save(page, label);

/** Chooses documents in an open document picker, and submits it. */
export async function chooseDocuments(page, ...names) {
  const picker = modal(page);
  await treeItem(picker, names[0]).waitFor();
  const choose = async () => {
    for (const name of names) await treeItem(picker, name).click();
  };
  // A picker for one document has no button to submit with, and closes on the first click.
  if ((await picker.locator(FOOTER).locator('.btn-success').count()) === 0) return closeModalBy(page, choose);
  await choose();
  await submitModal(page);
}

/** Chooses items in an open media picker, and submits it. */
export async function chooseMedia(page, ...names) {
  for (const name of names) {
    // Clear of the item's name, which opens its details.
    await modal(page)
      .locator(`.umb-media-grid__item[title=${JSON.stringify(name)}]`)
      .click({ position: { x: 20, y: 20 } });
  }
  await submitModal(page);
}

/** Enters an address in an open link picker, and submits it. */
export async function chooseLink(page, { url, name, newWindow }) {
  const picker = modal(page);
  await picker.locator('.umb-linkpicker__url input').fill(url);
  if (name !== undefined) await picker.locator('#nodeNameLinkPicker').fill(name);
  if (newWindow) await picker.locator('.umb-form-check').click();
  await submitModal(page);
}

export const submitModal = (page) => closeModalWith(page, /^(Choose|Submit|Select|Add|Update)$/);

export const cancelPicker = (page) => closeModalWith(page, /^(Close|Cancel)$/);

/** Answers a confirm overlay, whatever its buttons are called. */
export async function answerConfirm(page, confirmed) {
  const button = page.locator('.umb-overlay').locator(confirmed ? SUBMIT : CLOSE);
  await button.waitFor();
  await closeModalBy(page, () => button.click());
}

/** Answers Umbraco's own question about unsaved changes. */
export const answerDiscardChanges = (page, discard) => closeModalWith(page, discard ? /^Discard/ : /^Stay/);

/** Fills in the login screen that covers the page when the session has expired. */
export async function logInAgain(page) {
  const login = page.locator('.login-overlay');
  await login.locator('input[name="username"]').fill('editor@example.test');
  await login.locator('input[name="password"]:visible').fill('any password');
  await login.getByRole('button', { name: /^Log ?in/i }).click();
  await login.waitFor({ state: 'hidden' });
}

async function closeModalWith(page, label) {
  const button = modal(page).locator(FOOTER).getByRole('button', { name: label }).last();
  await button.waitFor();
  await closeModalBy(page, () => button.click());
}

async function closeModalBy(page, action) {
  const element = await modal(page).elementHandle();
  await action();
  await page.waitForFunction((closing) => !closing.isConnected, element);
}

/** Umbraco forgets that anything changed in an editor's first second. */
export const letEditorSettle = (page) => page.waitForTimeout(1500);

/** The major version that the server has told the client. */
export const readMajor = (page) =>
  page.evaluate(() => Number.parseInt(window.Umbraco.Sys.ServerVariables.application.version));

/** A node of the tree in the sidebar. */
export const nodeInTree = (page, name) => treeItem(page.locator('#tree'), name);

const rowInTree = (page, name) => nodeInTree(page, name).locator('..');

/** Shows a node's children, unless they are on show. */
export async function expandInTree(page, name) {
  const arrow = rowInTree(page, name).locator('[data-element="tree-item-expand"]').first();
  if (!(await arrow.evaluate(({ outerHTML }) => outerHTML.includes('icon-navigation-down'))))
    await arrow.click();
}

/** Opens the menu of a node in the sidebar, and chooses an action. */
export async function chooseInTreeMenu(page, name, label) {
  await nodeInTree(page, name).click({ button: 'right' });
  await page.locator('#contextMenu .umb-action-link').filter({ hasText: label }).first().click();
}

/** The headings and the nodes that the sidebar shows, from the top. */
export const readSidebar = (page) =>
  page
    .locator('#tree :is(.umb-tree-root-link, .umb-tree-item__label):visible')
    .evaluateAll((labels) => labels.map(({ textContent }) => textContent.trim()));

/** The name of the node that the sidebar marks as open. */
export const readActiveNode = (page) =>
  page
    .locator('#tree .current > .umb-tree-item__inner > .umb-tree-item__label:visible')
    .evaluateAll((labels) => labels[0]?.textContent.trim());

export const loadMoreInTree = (page) => clickInTree(page, 'Load more');
