import type { Use } from '../../model/uses.js';
import type { Ruling } from './judge.js';
import type { Cause } from './report.js';
import { UNSIGNED } from './unsigned-requests.js';

/** In the order in which an owner should hear of them. */
const CAUSES = {
  start: {
    title: 'Code that runs when the backoffice starts needs something that is missing',
    fix: 'It counts against every view. Correct that script, or leave it out, and scan again.',
  },
  'old backoffice': {
    title: 'Needs a part of the old backoffice, or of a package, that will not be there',
    fix: 'Replace that part in the view, or rewrite the view for the new backoffice.',
  },
  'sign-in': {
    title: 'Calls a controller in a way that does not carry the sign-in',
    fix: 'On 14+ a cookie is not enough, and the answer is 401. Send the request with $http. For a download, use a link or umbRequestHelper.downloadFile, and for a picture, ask $http for a blob.',
  },
  'missing file': {
    title: 'Needs a file or a controller that was not found',
    fix: 'If a build makes it, run that and scan again. If it is there but nothing lists it, add --script. Otherwise the view may be broken already.',
  },
  unparsable: {
    title: 'Needs a file that has an error',
    fix: 'Correct the file.',
  },
  'server variable': {
    title: 'Reads a value that the old server put into the page',
    fix: 'If your C# sets it, add the companion. Otherwise give the value with --server-variable.',
  },
  absent: {
    title: 'The file is missing, or belongs to Umbraco or to a package',
    fix: 'Only your own files are carried over.',
  },
  undecided: {
    title: 'Is left out until someone says who sees it, or where',
    fix: 'Umbraco 14+ have no rule like its old one, and a guess could show it to the wrong users. The view itself may need no change.',
  },
  unlinked: {
    title: 'Looks like a block view, but no data type is seen to use it',
    fix: 'If a block uses it, export the data types or link it with --block-view. If none does, it can be deleted.',
  },
  undeclared: {
    title: 'Seems unused, or is of a kind that is not carried over',
    fix: "It may be a menu action's dialog, a list view's layout or a grid editor. If it is a dashboard, editor, content app, block view or tree view, declare it with a flag.",
  },
  doubt: {
    title: 'Nothing is known to be missing, but only running it will tell',
    fix: 'Try it in the preview, or after the upgrade.',
  },
} as const satisfies Record<string, Pick<Cause, 'title' | 'fix'>>;

/** The groups into which the summary sorts what is wrong with views. */
export type CauseName = keyof typeof CAUSES;

/** One thing that keeps a view from running, or may. */
export interface Reason {
  readonly cause: CauseName;
  readonly message?: string;
}

/** The group of something that a view lacks. */
export function causeOf({ kind, owner }: Use, { missing = '' }: Ruling): CauseName {
  if (kind === 'fault') return 'unparsable';
  if (owner === UNSIGNED) return 'sign-in';
  if (kind === 'serverVariable') return 'server variable';
  // Umbraco's own controllers are all named so, and its own files are not in App_Plugins.
  const isOwn = /^The controller (?!Umbraco\.)|^The file .*App_Plugins/i.test(missing);
  return isOwn ? 'missing file' : 'old backoffice';
}

/** Whether a view is left out for want of a flag, and not for a fault. */
export const isUndecided = ({ cause }: Reason): boolean => cause === 'undecided';

/** Sorts views by what is wrong with them. A view with several causes is under each. */
export function groupByCause(views: readonly { file: string; reasons: readonly Reason[] }[]): Cause[] {
  return Object.entries(CAUSES).flatMap(([name, words]): Cause[] => {
    const files = new Set<string>();
    const counts = new Map<string, number>();
    for (const { file, reasons } of views) {
      const own = reasons.filter(({ cause }) => cause === name);
      if (own.length > 0) files.add(file);
      for (const message of new Set(own.flatMap(({ message }) => message ?? [])))
        counts.set(message, (counts.get(message) ?? 0) + 1);
    }
    if (files.size === 0) return [];
    const details = [...counts].sort(([, a], [, b]) => b - a).map(([message]) => message);
    const verdict = name === 'doubt' ? 'unknown' : 'not-ready';
    return [{ verdict, ...words, details, files: [...files].sort() }];
  });
}
