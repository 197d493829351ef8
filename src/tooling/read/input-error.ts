/** A mistake in what the user gave us. Its message is the whole story, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Vite prints the stack of whatever a plugin throws. */
  override stack = this.message;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
