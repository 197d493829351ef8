import { provide } from '../context/provide.js';
import type { User } from '../services/current-user.js';
import { type Entity, entityContext } from '../services/entity.js';
import { withoutColor } from '../services/icons.js';
import { formatTerm, type Localization } from '../services/localization.js';
import { checkLevel, type NotificationOptions, type Notifications } from '../services/notifications.js';
import { answerIconRequests } from '../services/icon-requests.js';
import { type ListedIcons, provideServices } from '../services/backoffice-services.js';
import { createHttp, type RawHttp } from '../services/requests/create-http.js';
import { WritableObserved } from '../services/observed.js';
import { Presence } from '../services/presence.js';
import { createMemoryDialogs, type TestDialog } from './memory-dialogs.js';
import { MemoryNavigation } from './memory-navigation.js';

/** What a {@link TestBackoffice} starts with. */
export interface TestBackofficeOptions {
  /** Texts by language (`en`, `da-dk`) and then by `area_key`. */
  texts?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Changes to the signed-in user, who is by default an English-speaking administrator. */
  user?: Partial<User>;
  /** The content language. The default is `en-US`. */
  culture?: string;
  /** The item being edited. By default there is none. */
  entity?: Entity;
  /** SVG markup by icon name. */
  icons?: Readonly<Record<string, string>>;
  /** Answers requests with a JSON value or a `Response`. `undefined` is a 404. */
  server?: (request: Request) => unknown;
  /** Which base `http.api` uses. The default is `modern`. */
  generation?: 'classic' | 'modern';
}

const DEFAULT_USER: User = {
  name: 'Test Editor',
  email: 'editor@example.test',
  language: 'en-us',
  isAdmin: true,
  sections: ['Umb.Section.Content', 'Umb.Section.Media', 'Umb.Section.Settings'],
};

/**
 * Every service in memory, for testing an element in a browser with no backoffice.
 *
 * @example
 * ```ts
 * const backoffice = new TestBackoffice({ server: () => [{ id: 1 }] });
 * const orders = await backoffice.mount(document.createElement('shop-orders'));
 * orders.shadowRoot?.querySelector('button')?.click();
 * backoffice.dialogs[0]?.submit(); // The test plays the user.
 * backoffice.dispose();
 * ```
 */
export class TestBackoffice {
  readonly #root = document.createElement('div');
  readonly #presence = new Presence();
  readonly #user: WritableObserved<User>;
  readonly #culture: WritableObserved<string>;
  readonly #entity: WritableObserved<Entity | undefined>;
  readonly #navigation: MemoryNavigation;
  readonly #notifications: NotificationOptions[] = [];
  readonly #dialogs: TestDialog[] = [];
  #location: string | undefined;

  /** Makes a backoffice. Call {@link TestBackoffice.dispose} when the test is over. */
  constructor(options: TestBackofficeOptions = {}) {
    const currentUser = new WritableObserved({ ...DEFAULT_USER, ...options.user });
    const culture = new WritableObserved(options.culture ?? 'en-US');
    const dialogs = createMemoryDialogs(this.#dialogs, this.#root, this.#presence);
    const localization = createLocalization(options.texts ?? {}, currentUser);
    const icons: ListedIcons = {
      svg: async (name) => options.icons?.[withoutColor(name)],
      names: async () => Object.keys(options.icons ?? {}),
    };
    const navigation = new MemoryNavigation(
      { currentUser, dialogs, localization },
      this.#presence,
      (destination) => {
        this.#location = destination;
        [...this.#dialogs].forEach((dialog) => dialog.cancel());
      },
    );
    const notifications = createNotifications(this.#notifications);
    const http = createMemoryHttp(options);
    this.#user = currentUser;
    this.#culture = culture;
    this.#navigation = navigation;
    this.#entity = new WritableObserved(options.entity);
    provideServices(this.#root, {
      culture,
      currentUser,
      dialogs,
      http,
      icons,
      localization,
      navigation,
      notifications,
    });
    provide(this.#root, entityContext, this.#entity);
    answerIconRequests(this.#root, icons);
  }

  /** The notifications that have not been closed, oldest first. They do not time out. */
  get notifications(): readonly NotificationOptions[] {
    return this.#notifications;
  }

  /** The open dialogs and pickers, oldest first. */
  get dialogs(): readonly TestDialog[] {
    return this.#dialogs;
  }

  /** Where navigation has led: `document/<key>`, `media/<key>` or `section/<alias>`. */
  get location(): string | undefined {
    return this.#location;
  }

  /**
   * Puts an element in the page, with every service.
   *
   * @returns The same element, after its first render.
   */
  async mount<E extends HTMLElement>(element: E): Promise<E> {
    if (!this.#root.isConnected) document.body.append(this.#root);
    this.#root.append(element);
    await (element as { updateComplete?: Promise<unknown> }).updateComplete;
    return element;
  }

  /** Changes the signed-in user. Changing their `language` changes the texts. */
  setUser(changes: Partial<User>): void {
    this.#user.set({ ...this.#user.value, ...changes });
  }

  /** Changes the content language, as the user would above the tree. */
  setCulture(culture: string): void {
    this.#culture.set(culture);
  }

  /** Changes the item being edited. `undefined` is one that has not loaded. */
  setEntity(entity: Entity | undefined): void {
    this.#entity.set(entity);
  }

  /** The browser's Back button, for the tab in the URL. */
  back(): void {
    this.#navigation.back();
  }

  /** Removes what was mounted, and cancels its dialogs and guards. */
  dispose(): void {
    this.#presence.leave();
    this.#root.remove();
  }
}

function createLocalization(
  texts: NonNullable<TestBackofficeOptions['texts']>,
  user: WritableObserved<User>,
): Localization {
  const byLanguage = new Map(
    Object.entries(texts).map(([language, terms]) => [language.toLowerCase(), terms]),
  );
  return {
    get language() {
      return user.value.language;
    },
    term(key, ...args) {
      const { language } = user.value;
      const candidates = [language, language.split('-')[0]!, 'en-us', 'en'].map(
        (code) => byLanguage.get(code)?.[key],
      );
      return formatTerm(
        key,
        candidates.find((text) => typeof text === 'string'),
        args,
      );
    },
    subscribe: (listener) => user.subscribe(listener),
  };
}

function createNotifications(shown: NotificationOptions[]): Notifications {
  return {
    show(options) {
      checkLevel(options);
      const notification = { ...options };
      shown.push(notification);
      return {
        close() {
          const index = shown.indexOf(notification);
          if (index >= 0) shown.splice(index, 1);
        },
      };
    },
  };
}

function createMemoryHttp({ server, generation = 'modern' }: TestBackofficeOptions): RawHttp {
  const send = (url: string, init: RequestInit): Promise<Response> =>
    new Promise((resolve, reject) => {
      init.signal?.addEventListener('abort', reject);
      Promise.resolve(server?.(new Request(url, init))).then((answer) => {
        if (answer === undefined) resolve(new Response(null, { status: 404 }));
        else resolve(answer instanceof Response ? answer : Response.json(answer));
      }, reject);
    });
  return createHttp({
    generation,
    siteUrl: () => `${location.origin}/`,
    backofficeUrl: () => `${location.origin}/umbraco/`,
    send,
    sendElsewhere: send,
  });
}
