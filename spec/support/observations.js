// What the contract suite needs to see or cause, beyond a user's actions. Each kind of host has its own way.

const inMemory = ({ page }) => ({
  toasts: () =>
    page.evaluate(() =>
      window.backoffice.notifications.map(({ headline = '', message }) => `${headline} ${message}`).join(),
    ),
  question: () => page.evaluate(() => Object.values(window.backoffice.dialogs.at(-1)?.options ?? {}).join()),
  isAt: (type, { key }) => page.evaluate((place) => window.backoffice.location === place, `${type}/${key}`),
  isInMediaSection: () => page.evaluate(() => window.backoffice.location === 'section/Umb.Section.Media'),
  back: () => page.evaluate(() => window.backoffice.back()),
  escape: () => page.evaluate(() => window.backoffice.dialogs.at(-1).cancel()),
  changeUser: (name, language) =>
    page.evaluate((user) => window.backoffice.setUser(user), { name, language: language.toLowerCase() }),
});

const onScreen = ({ page, user }) => ({
  toasts: () => user.toasts().evaluateAll(deepText),
  question: () => user.modal().evaluateAll(deepText),
  isAt: async (_, { name }) => (await user.nameField().inputValue()) === name,
  isInMediaSection: async () => /(#|section)\/media\b/.test(page.url()),
  back: () => page.evaluate(() => history.back()),
  escape: () => page.keyboard.press('Escape'),
});

/** Umbraco 8-13 load the user and their texts again after a login. */
const classic = ({ page, user, preview }) => ({
  async changeUser(name, language) {
    Object.assign(preview.site.user, { name, language });
    preview.site.sessionExpired = true;
    // Umbraco takes a new name for another user, and drops the request.
    await Promise.all([
      page.evaluate(() => window.probe.http.get('backoffice/probe/echo').catch(() => {})),
      user.logInAgain(),
    ]);
  },
});

/** What Umbraco 14+ does when users have edited their own profile. */
const modern = ({ page, preview }) => ({
  async changeUser(name, language) {
    Object.assign(preview.site.user, { name, language });
    await page.evaluate(async () => {
      const context = await window.probe.element.parentElement.getContext('UmbCurrentUserContext');
      context.invalidate?.();
      await context.load();
    });
  },
});

export function observe(host, session) {
  return host.driver
    ? inMemory(session)
    : { ...onScreen(session), ...(host.isModern ? modern : classic)(session) };
}

function deepText(roots) {
  const read = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.data
      : [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(read).join('');
  return roots.map(read).join().replace(/\s+/g, ' ');
}
