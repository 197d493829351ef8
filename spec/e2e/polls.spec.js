import { join } from 'node:path';
import { build, runnerImport } from 'vite';
import { linkBackoffice } from '../../scripts/link-backoffice.js';
import { findViolations } from '../support/accessibility.js';
import { builtPlugin, REPOSITORY, scratchFolder } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const EXAMPLE = join(REPOSITORY, 'examples/polls');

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
  ...HOSTS.filter(({ options }) => options.umbraco === 17).map((host) => [
    { ...host, name: `${host.name}, built with plain Vite` },
    buildPlain,
  ]),
];

for (const [host, buildPolls] of runs) {
  describe(`polls, on ${host.name}:`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await buildPolls()],
      api: (await runnerImport(join(EXAMPLE, 'sample-api.ts'))).module.default,
    }));
    let page, user;
    const button = (name, scope = page) => scope.getByRole('button', { name, exact: true });
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    const poll = (question) => page.locator('polls-overview uui-box').filter({ hasText: question });
    const editor = () => page.locator('polls-editor-modal');
    const answersOf = (question) => poll(question).locator('dt').allTextContents();
    beforeEach(() => ({ page, user } = session));

    it('shows results in its own section, and reorders answers by dragging', async () => {
      await user.openSection('Polls');
      await expectShown(page.getByText('Your polls, Sample Editor'));
      await expectShown(poll('release').getByText('60%'));
      await session.photograph('polls overview');
      expect(await findViolations(page.locator('polls-overview'))).toEqual([]);

      await button('Edit', poll('lunch')).click();
      const rows = editor().locator('.answer');
      await rows.last().locator('[name=icon-navigation]').first().hover();
      await session.photograph('polls editor');
      expect(await findViolations(editor())).toEqual([]);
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
      await button('Save', editor()).click();
      await expectShown(user.toasts('The poll was saved.'));
      await eventually(() => answersOf('lunch'), ['Smørrebrød', 'Soup', 'Salad']);
      await expectGone(editor());
    });

    it('creates and reorders a poll by keyboard alone, and deletes it', async () => {
      const press = async (name) => {
        await session.tabTo(name);
        await page.keyboard.press('Enter');
      };
      const type = async (name, text) => {
        await session.tabTo(field(name));
        await page.keyboard.type(text);
      };
      await user.openSection('Polls');
      await press(button('New poll'));
      await field('Question').click({ trial: true });
      await type('Question', '<b>1</b> or {{2}}?');
      for (const [index, text] of ['One', 'Two'].entries()) {
        await press(button('Add an answer'));
        await type(`Answer ${index + 1}`, text);
      }
      await press(button('Move answer 2 up'));
      await press(button('Save', editor()));
      await eventually(() => answersOf('<b>1</b> or {{2}}?'), ['Two', 'One']);
      await expectGone(editor());

      await press(button('Delete', poll('{{2}}')));
      await user.answerConfirm(true);
      await expectGone(poll('{{2}}'));
    });

    it('picks a poll for a document, and counts votes', async () => {
      await user.openSection('Content');
      await user.openDocument('Home');
      await button('Choose a poll').click();
      await button('Which day is best for a release?').click();
      await expectGone(page.locator('polls-picker-modal'));
      await user.save();
      expect(session.preview.site.documents[0].values).toEqual({ pollsPicker: 'release' });
      await page.reload({ waitUntil: 'commit' });
      await expectShown(user.property('Poll').getByText('Which day is best for a release?'));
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
