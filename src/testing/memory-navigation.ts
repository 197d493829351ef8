import type { Navigation } from '../services/navigation.js';
import type { BackofficeServices } from '../services/backoffice-services.js';
import { toKey } from '../services/identifiers/keys.js';
import { WritableObserved } from '../services/observed.js';
import { toModernSection, unknownSection } from '../services/identifiers/sections.js';
import { createGuard, type Intercept } from '../services/dialog-parts/unsaved-changes.js';
import type { Presence } from '../services/presence.js';

type Services = Pick<BackofficeServices, 'currentUser' | 'dialogs' | 'localization'>;

/** Navigation that goes nowhere. It runs the guards, and tells its owner where the user would be. */
export class MemoryNavigation implements Navigation {
  readonly tab = new WritableObserved<string | undefined>(undefined);
  readonly guard: Navigation['guard'];
  readonly #services: Services;
  readonly #leave: (destination: string) => void;
  readonly #earlierTabs: (string | undefined)[] = [];
  #intercept: Intercept | undefined;

  constructor(services: Services, presence: Presence, leave: (destination: string) => void) {
    this.#services = services;
    this.#leave = leave;
    this.guard = createGuard(services, presence, (intercept) => {
      this.#intercept = intercept;
    });
  }

  async openDocument(key: string): Promise<void> {
    this.#go(`document/${toKey(key)}`);
  }

  async openMedia(key: string): Promise<void> {
    this.#go(`media/${toKey(key)}`);
  }

  async openSection(given: string): Promise<void> {
    const alias = toModernSection(given);
    if (!this.#services.currentUser.value?.sections.includes(alias)) throw unknownSection(given);
    this.#go(`section/${alias}`);
  }

  setTab(alias: string): void {
    if (alias === this.tab.value) return;
    this.#earlierTabs.push(this.tab.value);
    this.tab.set(alias);
  }

  /** Returns to the tab before the last `setTab`. */
  back(): void {
    this.tab.set(this.#earlierTabs.pop());
  }

  #go(destination: string): void {
    const leave = (): void => this.#leave(destination);
    const isStopped = this.#intercept?.(leave);
    if (!isStopped) leave();
  }
}
