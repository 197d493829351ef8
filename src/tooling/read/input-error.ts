/** A mistake in what the user gave us. Its message is the whole story, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
