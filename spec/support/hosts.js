// The backoffices that end-to-end specs run on.
//   UMBRACO_HOSTS: majors, separated by commas. 8 to 13 are the stand-in, and 14 to 18 are real clients.
//     "server" is the real Umbraco 18 with its own server, which needs the .NET SDK.
//     "memory" is the in-memory services, which only the contract runs on.
//   UMBRACO_CLIENTS: "umbraco" folders of sites on 8 to 13, separated by commas.
//   SHOTS: a folder for screenshots.
import { isDeepStrictEqual } from 'node:util';
import { startPreview } from '../../dist/tooling/preview/server.js';
import * as classicUser from './classic-driver.js';
import * as modernUser from './modern-driver.js';
import { newPage, PATIENCE } from './page.js';
import { watchErrors } from './page-errors.js';
import { loadPluginsFirst } from './plugins-first.js';

export { PATIENCE };

const list = (text) => text.split(',').filter(Boolean);

export const SERVER = {
  name: 'the real server',
  isModern: true,
  isReal: true,
  isServer: true,
  options: {
    umbraco: 18,
    server: {},
    log: (message) => message.startsWith('Umbraco') && console.error(message),
  },
};

export const hostOf = (umbraco) => ({
  name: umbraco < 14 ? `the stand-in for ${umbraco}` : `Umbraco ${umbraco}`,
  isModern: umbraco >= 14,
  isReal: umbraco >= 14,
  options: { umbraco },
});

const names = list(process.env.UMBRACO_HOSTS ?? 'memory,13,17');

export const RUNS_IN_MEMORY = names.includes('memory');

export const HOSTS = [
  ...names
    .filter((name) => name !== 'memory')
    .map((name) => (name === 'server' ? SERVER : hostOf(Number(name)))),
  ...list(process.env.UMBRACO_CLIENTS ?? '').map((client) => ({
    name: `the client in ${client}`,
    isModern: false,
    isReal: true,
    options: { client },
  })),
];

/** What each open backoffice does when a spec has failed. Jasmine waits for it. */
const onFailure = new Map();
jasmine.getEnv().addReporter({
  async specDone({ status, fullName }) {
    if (status === 'failed') for (const react of onFailure.values()) await react(fullName);
  },
});

/**
 * Call inside `describe`. Gives an object with the `preview`, a `page` and a `user` whose actions are on that page.
 * Loading a backoffice is slow, so the specs share one page. It starts blank with `startsBlank`, for specs that each
 * prepare the site and then `restart()`.
 *
 * An error in the page fails the spec, unless the spec has called `expectError` with a part of its text or a pattern.
 * Then the spec fails if no such error comes.
 */
export function useBackoffice(host, getOptions, { startsBlank = false } = {}) {
  const session = {};
  const expectedErrors = [];
  let errors = [];
  let hasFailed = false;

  beforeAll(async () => {
    session.preview = await startPreview({ ...host.options, ...(await getOptions()) });
    const page = (session.page = await newPage({ viewport: { width: 1400, height: 860 } }));
    errors = watchErrors(page, host);
    if ([14, 15].includes(host.options.umbraco)) await loadPluginsFirst(page);
    page.on('dialog', (dialog) => dialog.accept());
    const actions = Object.entries(host.driver ?? (host.isModern ? modernUser : classicUser));
    session.user = Object.fromEntries(actions.map(([name, act]) => [name, (...args) => act(page, ...args)]));
    session.restart = async () => {
      // Leaving a page breaks off its requests, which is no fault of the code that made them.
      const errorsBefore = errors.length;
      await page.goto('about:blank');
      errors.splice(errorsBefore);
      await session.user.openContent(session.preview);
    };
    session.expectError = (textOrPattern) => void expectedErrors.push(textOrPattern);
    session.tabTo = (locator) => tabTo(page, locator);
    session.photograph = async (name) => {
      if (!process.env.SHOTS) return;
      await page.waitForTimeout(700);
      await page.screenshot({
        path: `${process.env.SHOTS}/${`${name} ${host.name}`.replace(/\W+/g, '-')}.png`,
      });
    };
    onFailure.set(session, (specName) => {
      hasFailed = true;
      return photographFailure(page, specName);
    });
    if (!startsBlank) await session.restart();
  });
  // A failed spec leaves a page that the next one cannot use.
  beforeEach(async () => {
    if (!hasFailed) return;
    hasFailed = false;
    errors.splice(0);
    await session.page.unrouteAll({ behavior: 'ignoreErrors' });
    await session.restart();
  });
  afterEach(() => expectOnly(expectedErrors.splice(0), errors));
  afterAll(async () => {
    onFailure.delete(session);
    await session.page?.close();
    await session.preview?.close();
  });
  return session;
}

/** Takes the errors so far out of their list. It uses `fail`, as an `expect` would hide a spec that has none. */
async function expectOnly(expected, errors) {
  const matches = (error, part) => (part instanceof RegExp ? part.test(error) : error.includes(part));
  const missing = () => expected.filter((part) => !errors.some((error) => matches(error, part)));
  for (const part of await readUntil(missing, [])) fail(`The page never had the expected error: ${part}`);
  for (const error of errors.splice(0)) {
    if (!expected.some((part) => matches(error, part))) fail(`Unexpected error in the page: ${error}`);
  }
}

/** A page that hangs gives no picture, and that must not become a second failure. */
async function photographFailure(page, specName) {
  const path = `.build/failures/${specName.replace(/\W+/g, '-').slice(0, 120)}.png`;
  await page.screenshot({ path, timeout: 10_000 }).catch(() => console.log(`No picture of: ${specName}`));
}

async function tabTo(page, locator) {
  await locator.waitFor();
  for (let presses = 0; !(await locator.evaluate((element) => element.matches(':focus'))); presses++) {
    if (presses === 150) throw new Error(`Tab never reaches ${locator}.`);
    await page.keyboard.press('Tab');
  }
}

/** Gives the last value that was read: the expected one, unless time has run out. */
async function readUntil(read, expected) {
  const deadline = Date.now() + PATIENCE;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    actual = await read();
  }
  return actual;
}

/** Reads until the value is the expected one, and then asserts it. */
export async function eventually(read, expected) {
  expect(await readUntil(read, expected)).toEqual(expected);
}

export async function expectShown(locator) {
  await expectAsync(locator.first().waitFor()).toBeResolved();
}

export async function expectGone(locator) {
  await expectAsync(locator.first().waitFor({ state: 'hidden' })).toBeResolved();
}
