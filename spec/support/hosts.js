// The backoffices that end-to-end specs run on.
//   UMBRACO_HOSTS: majors, separated by commas. 8 to 13 are the stand-in, and 14 to 18 are real clients.
//     "server" is the real Umbraco 18 with its own server, which needs the .NET SDK.
//   UMBRACO_CLIENTS: "umbraco" folders of sites on 8 to 13, separated by commas.
//   SHOTS: a folder for screenshots.
import { isDeepStrictEqual } from 'node:util';
import { startPreview } from '../../dist/tooling/preview/server.js';
import { launchBrowser } from './browser.js';
import * as classicUser from './classic-driver.js';
import * as modernUser from './modern-driver.js';

/** How long to wait for a page, in milliseconds. */
export const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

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

export const HOSTS = [
  ...list(process.env.UMBRACO_HOSTS ?? '13,17').map((name) =>
    name === 'server' ? SERVER : hostOf(Number(name)),
  ),
  ...list(process.env.UMBRACO_CLIENTS ?? '').map((client) => ({
    name: `the client in ${client}`,
    isModern: false,
    isReal: true,
    options: { client },
  })),
];

let failedSpec;
jasmine
  .getEnv()
  .addReporter({ specDone: ({ status, fullName }) => void (status === 'failed' && (failedSpec = fullName)) });

/**
 * Call inside `describe`. Gives an object with the `preview`, a `page` and a `user` whose actions are on that page.
 * Loading a backoffice is slow, so the specs share one page.
 */
export function useBackoffice(host, getOptions) {
  const session = { pageErrors: [] };
  let browser;
  beforeAll(async () => {
    session.preview = await startPreview({ ...host.options, ...(await getOptions()) });
    browser = await launchBrowser(['--js-flags=--expose-gc']);
    const page = (session.page = await browser.newPage({ viewport: { width: 1400, height: 860 } }));
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => session.pageErrors.push(error.stack ?? error.message));
    page.on('dialog', (dialog) => dialog.accept());
    const actions = Object.entries(host.driver ?? (host.isModern ? modernUser : classicUser));
    session.user = Object.fromEntries(actions.map(([name, act]) => [name, (...args) => act(page, ...args)]));
    session.restart = async () => {
      await page.goto('about:blank');
      await session.user.openContent(session.preview);
    };
    session.tabTo = (locator) => tabTo(page, locator);
    session.photograph = async (name) => {
      if (!process.env.SHOTS) return;
      await page.waitForTimeout(700);
      await page.screenshot({
        path: `${process.env.SHOTS}/${`${name} ${host.name}`.replace(/\W+/g, '-')}.png`,
      });
    };
    await session.restart();
  });
  // A failed spec leaves a picture, and a page that the next one cannot use.
  beforeEach(async () => {
    if (!failedSpec) return;
    await session.page.screenshot({
      path: `.build/failures/${failedSpec.replace(/\W+/g, '-').slice(0, 120)}.png`,
    });
    failedSpec = undefined;
    await session.restart();
  });
  // The backoffice has errors of its own, mostly for what the preview does not answer.
  afterEach(() =>
    expect(
      session.pageErrors
        .splice(0)
        .filter((error) => error.includes('App_Plugins') && !error.includes('Planted')),
    ).toEqual([]),
  );
  afterAll(async () => {
    await browser?.close();
    await session.preview?.close();
  });
  return session;
}

async function tabTo(page, locator) {
  await locator.waitFor();
  for (let presses = 0; !(await locator.evaluate((element) => element.matches(':focus'))); presses++) {
    if (presses === 150) throw new Error(`Tab never reaches ${locator}.`);
    await page.keyboard.press('Tab');
  }
}

/** Reads until the value is the expected one, and then asserts it. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    actual = await read();
  }
  expect(actual).toEqual(expected);
}

export async function expectShown(locator) {
  await expectAsync(locator.first().waitFor()).toBeResolved();
}

export async function expectGone(locator) {
  await expectAsync(locator.first().waitFor({ state: 'hidden' })).toBeResolved();
}
