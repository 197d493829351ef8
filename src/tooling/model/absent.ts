/** Stands for a part that a kind of extension does not have. A descriptor never just leaves a part out. */
export interface Absent {
  /** Why the kind has no such part. */
  readonly absentBecause: string;
}

/** States that a kind has no such part, and why. */
export const absent = (reason: string): Absent => ({ absentBecause: reason });

/** Whether a part is stated to be absent. */
export const isAbsent = (part: object): part is Absent => 'absentBecause' in part;

/** A part, or `undefined` if it is absent. */
export function ifPresent<Part extends object>(part: Part | Absent): Part | undefined {
  return isAbsent(part) ? undefined : part;
}
