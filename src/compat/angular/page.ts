import type { IAngularStatic, IModule } from 'angular';

/** What the copies of this runtime on a page share. Later versions must keep its shape. */
interface Shared {
  /** Plugins start one at a time, as their scripts register on modules with the same names. */
  turn: Promise<unknown>;
  readonly views: Set<WeakRef<ShadowRoot>>;
  readonly installed: Set<string>;
}

interface LegacyWindow {
  angular: IAngularStatic;
  app: IModule;
  Umbraco: { Sys: { ServerVariables: Record<string, unknown> } };
  [shared: symbol]: Shared | undefined;
}

/** The window, with the globals of the old backoffice. */
export const page = globalThis as unknown as LegacyWindow;

const shared = (): Shared =>
  (page[Symbol.for('umbraco-lit-bridge/angular-page')] ??= {
    turn: Promise.resolve(),
    views: new Set(),
    installed: new Set(),
  });

export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = shared().turn.then(work);
  shared().turn = result.catch(() => {});
  return result;
}

export function oncePerPage(name: string, install: () => void): void {
  const { installed } = shared();
  if (installed.has(name)) return;
  installed.add(name);
  install();
}

/** Makes a view the latest one of the page. */
export function rememberView(view: ShadowRoot): void {
  const { views } = shared();
  for (const reference of views) if (reference.deref() === view) views.delete(reference);
  views.add(new WeakRef(view));
}

/** The AngularJS views on show, of every plugin, oldest first. */
export function viewsOnPage(): ShadowRoot[] {
  const { views } = shared();
  for (const reference of views) if (!reference.deref()) views.delete(reference);
  return [...views].flatMap((reference) => reference.deref() ?? []).filter((view) => view.isConnected);
}
