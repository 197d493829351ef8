import { ContextConsumer } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { type Navigation, navigationContext } from '../services/navigation.js';
import type { Unsubscribe } from '../services/observed.js';

/** Keeps a dashboard's active tab in the URL, where there is a navigation service. */
export class TabInUrl implements ReactiveController {
  #navigation: Navigation | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(host: ReactiveElement, onChange: () => void) {
    host.addController(this);
    new ContextConsumer(host, {
      context: navigationContext,
      subscribe: true,
      callback: (navigation) => {
        this.#unsubscribe?.();
        this.#navigation = navigation;
        this.#unsubscribe = navigation.tab.subscribe(onChange);
        onChange();
      },
    });
  }

  /** The tab that the URL names, if any. */
  get alias(): string | undefined {
    return this.#navigation?.tab.value;
  }

  /** Names a tab in the URL, as a new history entry. */
  push(alias: string): void {
    this.#navigation?.setTab(alias);
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
  }
}
