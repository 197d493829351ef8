import { createHash } from 'node:crypto';

/** A GUID that is the same for a name on every run. */
export function keyFor(name: string): string {
  const digits = createHash('sha256').update(name).digest('hex');
  return digits.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}
