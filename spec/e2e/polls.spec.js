import { join } from 'node:path';
import { build, runnerImport } from 'vite';
import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';
import { linkBackoffice } from '../../scripts/link-backoffice.js';
import { findViolations } from '../support/accessibility.js';
import { builtPlugin, REPOSITORY, scratchFolder } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const EXAMPLE = join(REPOSITORY, 'examples/polls');
const LUNCH = 'What should we have for lunch?';
const RELEASE = 'Which day is best for a release?';

async function buildPlain() {
  const outDir = join(scratchFolder(), 'Polls');
  await linkBackoffice(EXAMPLE);
  await build({
    root: EXAMPLE,
    configFile: join(EXAMPLE, 'vite.plain.config.ts'),
    logLevel: 'error',
    build: { outDir },
  });
  return outDir;
}

const runs = [
  ...HOSTS.filter(({ isModern, options }) => !isModern || options.umbraco >= 17).map((host) => [
    host,
    () => builtPlugin(EXAMPLE, { withBackoffice: true }),
  ]),
  ...HOSTS.filter(({ options }) => options.umbraco >= 17 && !options.server).map((host) => [
    { ...host, name: `${host.name}, built with plain Vite` },
    buildPlain,
  ]),
];

for (const [host, buildPolls] of runs) {
  describe(`polls, on ${host.name}:`, () => {
    let page, user, api;
    const session = useBackoffice(host, async () => {
      api = (await runnerImport(join(EXAMPLE, 'sample-api.ts'))).module.default;
      // The preview cannot see into a bundle that plain Vite has built, so it is told of the editor.
      const properties = [{ alias: 'pollsPicker', label: 'Poll', editor: 'Polls.Picker' }];
      return { plugins: [await buildPolls()], api, site: { ...createSampleSite(), properties } };
    });
    const button = (name, scope = page) => scope.getByRole('button', { name, exact: true });
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    const answers = () => page.locator('polls-authoring .answer').getByRole('textbox');
    const readAnswers = () => answers().evaluateAll((inputs) => inputs.map(({ value }) => value));
    beforeEach(() => ({ page, user } = session));

    async function openTree() {
      await user.openSection('Settings');
      await user.expandInTree('Polls');
    }

    async function openPoll(question) {
      await openTree();
      await user.clickInTree(question);
      await expectQuestion(question);
      await user.letEditorSettle();
    }

    const expectQuestion = (question) => eventually(() => field('Question').inputValue(), question);

    /** Gives the poll that the server was sent. */
    async function save(press = () => button('Save').click()) {
      const isSave = (response) =>
        response.request().method() === 'PUT' && response.url().includes('/polls/');
      const [response] = await Promise.all([page.waitForResponse(isSave), press()]);
      return response.request().postDataJSON();
    }

    it('opens a poll from its tree, and shows the results, also after a reload and by a link', async () => {
      await openTree();
      await user.clickInTree('Polls');
      await expectShown(page.locator('polls-root').getByText('New poll'));
      await session.photograph('polls root');

      await openPoll(RELEASE);
      await user.openWorkspaceView('Results');
      await expectShown(page.locator('polls-results').getByText('60%'));
      await session.photograph('polls results');
      expect(await findViolations(page.locator('polls-results'))).toEqual([]);

      await page.reload({ waitUntil: 'commit' });
      await expectShown(page.locator('polls-results').getByText('60%'));
      await page.goto(page.url().replace('/release', '/lunch'), { waitUntil: 'commit' });
      await expectQuestion(LUNCH);
      await page.goBack({ waitUntil: 'commit' });
      await expectQuestion(RELEASE);
    });

    it('reorders answers by dragging, and renames the node on saving', async () => {
      await openPoll(LUNCH);
      const rows = page.locator('polls-authoring .answer');
      await rows.last().locator('[name=icon-navigation]').first().hover();
      await session.photograph('polls authoring');
      expect(await findViolations(page.locator('polls-authoring'))).toEqual([]);
      const { x, y } = await rows.first().boundingBox();
      await page.mouse.down();
      // The browser tells the sorter of only some moves, so the pointer lingers until the order has settled.
      let [moves, settled] = [0, 0];
      await eventually(async () => {
        await page.mouse.move(x + 8 + (moves++ % 2), y + 8);
        settled = (await field('Answer 1').inputValue()) === 'Smørrebrød' ? settled + 1 : 0;
        return settled;
      }, 8);
      await page.mouse.up();
      await field('Question').fill('What is for lunch?');
      expect((await save()).answers.map(({ text }) => text)).toEqual(['Smørrebrød', 'Soup', 'Salad']);
      await expectShown(user.nodeInTree('What is for lunch?'));

      await field('Question').fill(LUNCH);
      await save();
      await expectShown(user.nodeInTree(LUNCH));
    });

    it('asks before it drops unsaved changes, but not between its views', async () => {
      await openPoll(RELEASE);
      await field('Answer 1').fill('Monday');
      await user.openWorkspaceView('Results');
      await expectShown(page.locator('polls-results').getByText('Monday'));

      await user.clickInTree(LUNCH);
      await session.photograph('polls unsaved');
      await user.answerDiscardChanges(false);
      await expectShown(page.locator('polls-results').getByText('Monday'));
      await user.clickInTree(LUNCH);
      await user.answerDiscardChanges(true);
      await expectQuestion(LUNCH);
      await user.clickInTree(RELEASE);
      await eventually(readAnswers, ['Tuesday', 'Thursday', 'Friday']);
    });

    it('creates a poll, fills it in by keyboard alone, and deletes it', async () => {
      const question = '<b>1</b> or {{2}}?';
      const press = async (name) => {
        await session.tabTo(button(name));
        await page.keyboard.press('Enter');
      };
      const type = async (name, text) => {
        await session.tabTo(field(name));
        await page.keyboard.type(text);
      };
      await openTree();
      await user.chooseInTreeMenu('Polls', 'New poll');
      await expectQuestion('');
      await user.letEditorSettle();
      await type('Question', question);
      for (const [index, text] of ['One', 'Two'].entries()) {
        await press('Add an answer');
        await type(`Answer ${index + 1}`, text);
      }
      await press('Move answer 2 up');
      const { unique } = await save(() => press('Save'));
      await eventually(() => page.url().includes(`/edit/${unique}`), true);
      await user.expandInTree('Polls');
      await expectShown(user.nodeInTree(question));
      await page.reload({ waitUntil: 'commit' });
      await eventually(readAnswers, ['Two', 'One']);

      await user.expandInTree('Polls');
      await user.chooseInTreeMenu(question, 'Delete');
      await session.photograph('polls delete');
      await user.answerConfirm(true);
      await expectGone(user.nodeInTree(question));
      await expectShown(user.nodeInTree(LUNCH));
    });

    it("shows a colleague's poll when the tree is reloaded", async () => {
      await openPoll(LUNCH);
      const body = { entityType: 'poll', unique: 'tea', name: 'Tea or coffee?', answers: [] };
      api['PUT */api/v1/polls/:unique']({ body });
      expect(await user.nodeInTree(body.name).count()).toBe(0);
      await user.chooseInTreeMenu('Polls', 'Reload');
      await expectShown(user.nodeInTree(body.name));
    });

    it('picks a poll for a document, and counts votes', async () => {
      await user.openSection('Content');
      await user.openDocument('Home');
      await button('Choose a poll').click();
      await button(RELEASE).click();
      await expectGone(page.locator('polls-picker-modal'));
      await user.save();
      expect(session.preview.site.documents[0].values).toEqual({ pollsPicker: 'release' });
      await page.reload({ waitUntil: 'commit' });
      await expectShown(user.property('Poll').getByText(RELEASE));
      expect(await findViolations(page.locator('polls-picker'))).toEqual([]);

      await user.openWorkspaceView('Votes');
      await expectShown(page.getByText('Votes for Home: 0'));
      for (const count of [1, 2]) {
        await button('Vote').click();
        await expectShown(page.getByText(`Votes for Home: ${count}`));
      }
      await session.photograph('polls votes');
    });
  });
}
