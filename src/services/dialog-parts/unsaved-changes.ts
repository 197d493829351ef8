import type { Dialogs } from '../dialogs.js';
import { type Localization, termOr } from '../localization.js';
import type { Navigation } from '../navigation.js';

/** Stops an attempt to leave by returning true. `retry` repeats the attempt, if the user agrees to it. */
export type Intercept = (retry: () => void) => boolean;

/**
 * Builds `Navigation.guard` over a host's way of hearing that the user is about to leave.
 * `listen` runs when the first guard starts, and its listeners end with the signal.
 */
export function createGuard(
  { dialogs, localization }: { dialogs: Dialogs; localization: Localization },
  lifetime: AbortSignal,
  listen: (intercept: Intercept, signal: AbortSignal) => void,
): Navigation['guard'] {
  const checks = new Set<() => boolean>();
  let listening: AbortController | undefined;
  let asking = false;
  let leaving = false;
  const hasChanges = (): boolean => !leaving && [...checks].some((check) => check());

  async function ask(retry: () => void): Promise<void> {
    asking = true;
    leaving = await dialogs.confirm({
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
    asking = false;
    if (!leaving) return;
    retry();
    // One departure may take several steps, such as a redirect. If the view is still here after them, guard it again.
    setTimeout(() => (leaving = false), 1000);
  }

  const intercept: Intercept = (retry) => {
    if (!hasChanges()) return false;
    if (!asking) void ask(retry);
    return true;
  };

  function stop(): void {
    listening?.abort();
    listening = undefined;
  }
  lifetime.addEventListener('abort', stop);

  return (check) => {
    if (!listening && !lifetime.aborted) {
      const { signal } = (listening = new AbortController());
      listen(intercept, signal);
      addEventListener('beforeunload', (event) => hasChanges() && event.preventDefault(), { signal });
    }
    checks.add(check);
    return () => {
      checks.delete(check);
      if (checks.size === 0) stop();
    };
  };
}
