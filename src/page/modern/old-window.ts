import type { IAngularStatic } from 'angular';
import { Popups } from './popups.js';

/** What the copies of this library on a page share. Later versions must keep its shape. */
interface Shared {
  /** Plugins start one at a time, as their scripts register on modules with the same names. */
  turn: Promise<unknown>;
  readonly installed: Set<string>;
  /** The views of plugins that were built when each view had a shadow root. */
  readonly views: Set<WeakRef<ShadowRoot>>;
  popups?: Pick<Popups, 'follow' | 'during'>;
}

interface OldWindow {
  angular: IAngularStatic;
  jQuery?: JQueryStatic;
  Umbraco: { Sys: { ServerVariables: Record<string, unknown> } };
  [shared: symbol]: Shared | undefined;
}

/** The window, with the globals of the classic backoffice. */
export const oldWindow = globalThis as unknown as OldWindow;

/** The state that every copy of this library on the page sees. */
export function shared(): Shared {
  const key = Symbol.for('umbraco-lit-bridge/angular-page');
  oldWindow[key] ??= { turn: Promise.resolve(), views: new Set(), installed: new Set() };
  return oldWindow[key];
}

/** The page's one watcher of popups. */
export function pagePopups(): NonNullable<Shared['popups']> {
  const state = shared();
  state.popups ??= new Popups();
  return state.popups;
}

/** Starts some work when that of every earlier caller, in any plugin, has ended. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = shared().turn.then(work);
  shared().turn = result.catch(() => {});
  return result;
}

/** Runs `install` unless some plugin has already done so under the same name. */
export function oncePerPage(name: string, install: () => void): void {
  const { installed } = shared();
  if (installed.has(name)) return;
  installed.add(name);
  install();
}

/** Adds members to an object of the page. It replaces none of Umbraco's or another plugin's, and none is enumerable. */
export function addMissing<Name extends string>(target: object, members: Record<Name, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}
