import type { PickedLink } from '../dialogs.js';
import { toKey } from './keys.js';

/** A link as the picker of Umbraco 8-13 takes and gives it. */
export interface LinkTarget {
  name?: string;
  url?: string;
  anchor?: string;
  target?: string;
  udi?: string;
}

/** What a link leads to. One without a UDI is external. */
export function destinationOf(udi: string | undefined): Pick<PickedLink, 'type' | 'key'> {
  if (!udi) return { type: 'external' };
  return { type: udi.startsWith('umb://media/') ? 'media' : 'document', key: toKey(udi) };
}

/** Umbraco's rule for what a user types as a link's anchor: `a=b` is a query string, and `a` an anchor. */
export function toQueryString(typed: string | null | undefined): string {
  if (!typed) return '';
  if (/^[#?]/.test(typed)) return typed;
  return (typed.includes('=') ? '?' : '#') + typed;
}
