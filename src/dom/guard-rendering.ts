import { createProblem, messageOf } from './problem.js';

/**
 * Shows a notice beside a Lit element for as long as its rendering throws. Lit itself only rejects
 * `updateComplete`, which leaves the user looking at a blank or stale view.
 */
export function guardRendering(element: HTMLElement & { performUpdate?: () => void }, subject: string): void {
  const { performUpdate } = element;
  if (!performUpdate) return;
  let notice: HTMLElement | undefined;
  element.performUpdate = (): void => {
    notice?.remove();
    try {
      performUpdate.call(element);
    } catch (error) {
      console.error(error);
      notice = createProblem(`${subject} failed to render: ${messageOf(error)}`);
      element.before(notice);
    }
  };
}
