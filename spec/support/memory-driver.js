// What a test does with the in-memory services, under the names of what a user does in a backoffice.
import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';

const site = createSampleSite();

async function answer(page, result) {
  await page.waitForFunction(() => window.backoffice.dialogs.some(({ kind }) => kind !== 'open'));
  await page.evaluate(
    (result) => window.backoffice.dialogs.at(-1)[result ? 'submit' : 'cancel'](result),
    result,
  );
}

const items = (type, nodes, names) =>
  names.map((name) => ({ type, key: nodes.find((node) => node.name === name).key, name }));

export const openContent = (page, preview) => page.goto(`${preview.origin}/App_Plugins/Probe/in-memory.html`);
export const answerConfirm = answer;
export const answerDiscardChanges = answer;
export const cancelPicker = (page) => answer(page, false);
export const chooseDocuments = (page, ...names) => answer(page, items('document', site.documents, names));
export const chooseMedia = (page, ...names) => answer(page, items('media', site.media, names));
export const chooseLink = (page, { url, name, newWindow }) =>
  answer(page, { type: 'external', url, name, queryString: '', target: newWindow ? '_blank' : '' });
export const chooseLanguage = (page, name) =>
  page.evaluate(
    (code) => window.backoffice.setCulture(code),
    site.cultures.find((culture) => culture.name === name).code,
  );
