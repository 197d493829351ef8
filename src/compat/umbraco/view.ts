import type { ControllerHost } from './contexts/modal-manager.js';

interface Shortcut {
  readonly key: string;
  readonly modifier?: boolean;
  action(): Promise<unknown>;
}

/** What Umbraco's workspace contexts need of `view.context.ts`: the shortcut that saves. */
export class UmbViewContext {
  readonly shortcuts: { addOne(shortcut: Shortcut): void };

  constructor(host: ControllerHost) {
    const addOne = ({ key, modifier = false, action }: Shortcut): void =>
      host.getHostElement().addEventListener('keydown', (event) => {
        const pressed = event as KeyboardEvent;
        if (pressed.key !== key || (pressed.ctrlKey || pressed.metaKey) !== modifier) return;
        event.preventDefault();
        // An invalid form rejects, and has shown the user why.
        Promise.resolve(action()).catch(console.warn);
      });
    this.shortcuts = { addOne };
  }

  /** Umbraco 8-13 name the page after the section, and would overwrite any other title. */
  setTitle(): void {}
}
