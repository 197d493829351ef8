// Keeps `editorState` and `$routeParams` true for a view that is already running.
import type { App } from '../app.js';
import { followBackoffice } from '../services/location.js';
import type { View } from './open-views.js';

function followItem(app: App, view: View, root: HTMLElement): void {
  app.edited.follow(root).then(
    () => followBackoffice(app),
    (error: unknown) => app.fail(error, view),
  );
}

/** Puts a view under another extension root, and reads that root's item. */
export function moveView(app: App, view: View, root: HTMLElement): void {
  app.views.add(view, root);
  followItem(app, view, root);
}

/** Reads the item again after a save, if that has given it its id. */
export function followFirstSave(app: App, view: View): void {
  const root = app.views.rootOf(view);
  if (app.edited.current?.id === 0 && root?.isConnected) followItem(app, view, root);
}
