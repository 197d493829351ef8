/** A mistake in what the user gave us. Its message is the whole story, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Vite prints the stack of whatever a plugin throws. */
  override stack = this.message;
}

/** A mistake in the command line itself, which exits with 2 where other mistakes exit with 1. */
export class UsageError extends InputError {}

export { messageOf } from '../../dom/problem.js';
