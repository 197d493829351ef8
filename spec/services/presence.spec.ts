import { createGuard } from '../../src/services/dialog-parts/unsaved-changes.js';
import { Presence } from '../../src/services/presence.js';
import { createMemoryDialogs } from '../../src/testing/memory-dialogs.js';
import { settle } from '../support/dom.js';

const QUESTION = { headline: 'Clear', message: 'Delete every order?' };

describe("A root's dialogs and guards", () => {
  let presence, open, dialogs, guard, listeners;
  const activeListeners = () => listeners.filter(({ signal }) => !signal.aborted);

  beforeEach(() => {
    presence = new Presence();
    open = [];
    listeners = [];
    dialogs = createMemoryDialogs(open, document.body, presence);
    guard = createGuard({ dialogs, localization: { term: (key) => key } }, presence, (intercept, signal) =>
      listeners.push({ intercept, signal }),
    );
  });
  afterEach(() => presence.leave());

  it('end when it leaves the page', async () => {
    guard(() => true);
    const answer = dialogs.confirm(QUESTION);
    presence.leave();
    expect([open, activeListeners()]).toEqual([[], []]);
    await expectAsync(Promise.race([answer, settle()])).toBeResolvedTo(false);
  });

  it('do not start while it is away', async () => {
    presence.leave();
    guard(() => true);
    expect(await dialogs.confirm(QUESTION)).toBeFalse();
    expect([open, listeners]).toEqual([[], []]);
  });

  it('work again each time that it returns', async () => {
    guard(() => true);
    for (let visit = 0; visit < 2; visit++) {
      presence.leave();
      presence.enter();
      expect(activeListeners()).toHaveSize(1);
    }
    const answer = dialogs.confirm(QUESTION);
    open[0].submit();
    expect(await answer).toBeTrue();
  });

  it('bring back no guard that ended while it was away', () => {
    const endGuard = guard(() => true);
    presence.leave();
    endGuard();
    presence.enter();
    expect(activeListeners()).toEqual([]);
  });

  it('guard a view again that is still there after the user agreed to leave', () =>
    withMockClock(async () => {
      guard(() => true);
      const [{ intercept }] = listeners;
      await new Promise((retry) => {
        intercept(retry);
        open[0].submit();
      });
      expect(intercept(() => {})).toBeFalse();
      jasmine.clock().tick(1000);
      expect(intercept(() => {})).toBeTrue();
    }));
});

async function withMockClock(action) {
  jasmine.clock().install();
  try {
    await action();
  } finally {
    jasmine.clock().uninstall();
  }
}
