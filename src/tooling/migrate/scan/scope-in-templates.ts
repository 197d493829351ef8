import { type ScopeAccess, UNKNOWN } from '../../model/uses.js';

/** Where an expression stands in a view. */
export interface ExpressionPlace {
  /** The names that elements around it have taken for their own. */
  readonly locals: readonly string[];
  /** The attribute whose whole value it is. Text in `{{ }}` has none. */
  readonly attribute?: string;
}

/** The attributes that name an item for each entry of a list. */
export const REPEATS = /^ng-(repeat(-start)?|options)$/;

const EVENTS = /^ng-(focus|blur|click|dblclick|mouse\w+|key\w+)$/;
const PATH = /(?<![\w$.])[a-z_$][\w$]*(?:\s*\.\s*[\w$]+|\[\w*\])*/gi;

/** The names that an element's attributes declare. */
export function findLocals(attributes: ReadonlyMap<string, string>): string[] {
  return [...attributes].flatMap(([name, value]) => {
    if (REPEATS.test(name)) return /([\w$]+|\([\w$, ]*\))\s+in\s/.exec(value)?.[1]!.match(/[\w$]+/g) ?? [];
    if (name === 'ng-controller') return /\sas\s+([\w$]+)/.exec(value)?.[1] ?? [];
    return name === 'ng-init' ? (value.match(/(?<![\w$.])[\w$]+(?=\s*=(?!=))/g) ?? []) : [];
  });
}

/** The paths that an AngularJS expression takes from its scope, each with what it does to them. */
export function findScopePaths(expression: string, place: ExpressionPlace): [string, ScopeAccess][] {
  const code = expression
    .replace(/\[\s*(['"])([\w$]+)\1\s*\]/g, '.$2')
    .replace(/'[^']*'|"[^"]*"/g, '0')
    .replace(REPEATS.test(place.attribute ?? '') ? /^.*?\sin\s/s : /^/, '');
  // Umbraco's own views have `ng-focus="block.focus"`, which calls nothing and so does nothing.
  if (EVENTS.test(place.attribute ?? '') && !/[(=]/.test(code)) return [];
  return [...code.matchAll(PATH)].map(({ 0: written, index }) => {
    const steps = written.replace(/\s|\[\w*\]/g, '').split('.');
    const isLocal = place.locals.includes(steps.find((step) => step !== '$parent') ?? '');
    const path = isLocal ? [UNKNOWN, ...steps.slice(1)] : steps;
    // Only the nearest text matters, and a long expression should not cost its square.
    const end = index + written.length;
    const [before, after] = [code.slice(Math.max(0, index - 80), index), code.slice(end, end + 20)];
    return [path.join('.'), findAccess(before, after, place)];
  });
}

function findAccess(before: string, after: string, { attribute }: ExpressionPlace): ScopeAccess {
  if (/^\s*=(?!=)/.test(after)) return attribute === 'ng-init' ? 'written at start' : 'written';
  const isArgument = /[\w$]\s*\(([^()]*,)?\s*$/.test(before) && /^\s*[,)]/.test(after);
  const isAssigned = /[^=!<>]=\s*$/.test(before) && /^\s*(;|$)/.test(after);
  // Only a directive's attribute has a dash or an unusual name, but `display="block"` is SVG's.
  const isBound =
    !(before + after).trim() && !!attribute && !/^(ng-|display$|id$|for$|slot$)/.test(attribute);
  const isForUmbraco = /\bapi\.\w+\([^()]*$/.test(before);
  return (isArgument && !isForUmbraco) || isAssigned || isBound ? 'passed' : 'read';
}
