import type { Dialogs } from '../dialogs.js';
import { type Localization, termOr } from '../localization.js';
import type { Navigation } from '../navigation.js';
import type { Presence } from '../presence.js';

/** One departure may take several steps, such as a redirect. The user's consent covers those within this time. */
const CONSENT_MILLISECONDS = 1000;

/** Stops an attempt to leave by returning true. `retry` repeats the attempt, if the user agrees to it. */
export type Intercept = (retry: () => void) => boolean;

/**
 * Builds `Navigation.guard` over a host's way of hearing that the user is about to leave.
 *
 * @param listen - Runs whenever there comes to be a guard on a root that is in the page. Its listeners must end
 * with the signal.
 */
export function createGuard(
  { dialogs, localization }: { dialogs: Dialogs; localization: Localization },
  presence: Presence,
  listen: (intercept: Intercept, signal: AbortSignal) => void,
): Navigation['guard'] {
  const checks = new Set<() => boolean>();
  let listening: AbortController | undefined;
  let isAsking = false;
  let hasConsent = false;
  const hasChanges = (): boolean => !hasConsent && [...checks].some((check) => check());

  async function ask(retry: () => void): Promise<void> {
    isAsking = true;
    hasConsent = await dialogs.confirm({
      headline: termOr(localization, 'prompt_unsavedChanges', 'You have unsaved changes'),
      message: termOr(
        localization,
        'prompt_unsavedChangesWarning',
        'Are you sure you want to leave this page?',
      ),
      confirmLabel: termOr(localization, 'prompt_discardChanges', 'Discard changes'),
      cancelLabel: termOr(localization, 'prompt_stay', 'Stay'),
      danger: true,
    });
    isAsking = false;
    if (!hasConsent) return;
    retry();
    setTimeout(() => {
      hasConsent = false;
    }, CONSENT_MILLISECONDS);
  }

  const intercept: Intercept = (retry) => {
    if (!hasChanges()) return false;
    if (!isAsking) void ask(retry);
    return true;
  };

  function onUnload(event: Event): void {
    if (hasChanges()) event.preventDefault();
  }

  function updateListeners(): void {
    if (checks.size === 0 || presence.signal.aborted) {
      listening?.abort();
      listening = undefined;
    } else if (!listening) {
      listening = new AbortController();
      listen(intercept, listening.signal);
      addEventListener('beforeunload', onUnload, { signal: listening.signal });
    }
  }

  presence.whilePresent((signal) => {
    updateListeners();
    signal.addEventListener('abort', updateListeners);
  });

  return (check) => {
    checks.add(check);
    updateListeners();
    return () => {
      checks.delete(check);
      updateListeners();
    };
  };
}
