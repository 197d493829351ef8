import { binary, type Code, constant } from './code.js';

/** What a label can rely on about a value, on both sides of the upgrade. */
export type Shape =
  | { readonly kind: 'text' | 'date' | 'boolean' }
  /** 13 holds a stored number as text, until somebody edits it. `mixed` may be a number, or any of the above. */
  | { readonly kind: 'number' | 'mixed'; readonly isStored?: boolean }
  | { readonly kind: 'toggle'; readonly isOnAtFirst: boolean }
  /** UDIs on 13. On 14+, a GUID or a list. */
  | { readonly kind: 'picker'; readonly isList: boolean; readonly isSingle: boolean; readonly tag: NameTag }
  | { readonly kind: 'list'; readonly item: Shape; readonly isSingle?: boolean }
  /** `member` gives nothing for a member that 14+ lack. */
  | {
      readonly kind: 'record';
      readonly noun: string;
      member(owner: Code, name: string, path: string): Value | undefined;
    }
  /** `unknown` is from an editor that we know nothing of. `absent` is no property at all. */
  | { readonly kind: 'unknown' | 'absent' }
  /** No label can use it. */
  | { readonly kind: 'changed'; readonly reason: string };

/** The components of UFM that look up the name of what was picked. */
export type NameTag = 'umbContentName' | 'umbMemberName';

/** A value of an old label, and how to get it on 14+. */
export interface Value {
  readonly shape: Shape;
  readonly code: Code;
  /** How a message names it. */
  readonly path: string;
  /** It is there if the code can give nothing, and holds what 13 has then. */
  readonly gap?: { readonly was: '' | 0 | undefined };
}

/** The shape of text. */
export const TEXT: Shape = { kind: 'text' };
/** The shape of a number that the label works out. */
export const NUMBER: Shape = { kind: 'number' };
/** The shape of a comparison's result. */
export const BOOLEAN: Shape = { kind: 'boolean' };

/** The gap of a property without a value. */
export const EMPTY = { was: '' } as const;
/** The gap of a member of something that is not there. */
export const MISSING = { was: undefined } as const;

/** Code that gives what 13 had where 14+ have nothing, or else `otherwise`. */
export function filled({ code, gap }: Value, otherwise?: '' | 0): Code {
  const filling = gap && (gap.was ?? otherwise);
  return filling === undefined ? code : binary(code, '??', constant(filling));
}

/** Whether a value is a number that 13 may hold as text. */
export const isStoredNumber = ({ shape }: Value): boolean => 'isStored' in shape && !!shape.isStored;
