/** Ends the conversion of one label. Its message is the reason that the user reads. */
export class NoEquivalent extends Error {}

/** Gives up on the label. */
export function refuse(reason: string): never {
  throw new NoEquivalent(reason);
}
