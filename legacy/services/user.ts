import type { IDeferred, IPromise } from 'angular';
import { callApi } from '../api.js';
import type { Injector } from '../injector.js';
import { serverVariables } from '../server-variables.js';
import { Service } from './service.js';

/** The user who has signed in. */
export interface User {
  readonly id: number;
  readonly name: string;
  readonly allowedSections: readonly string[];
  remainingAuthSeconds: number;
}

/** `userService`: the current user, and the login screen when the session has ended. */
export class UserService extends Service {
  #user: User | undefined;
  #start: IPromise<void> | undefined;
  /** Everything that waits for the login screen. */
  #login: IDeferred<void> | undefined;

  constructor(injector: Injector) {
    super(injector);
    injector.get('eventsService').on('app.userRefresh', () => this.refreshCurrentUser());
  }

  /** Always the same object, until the user is refreshed or signs in again. */
  getCurrentUser(): IPromise<User> {
    this.#start ??= this.#startSession();
    return this.#start.then(() => this.#user!);
  }

  refreshCurrentUser(): IPromise<User> {
    return callApi<User>(this.injector, 'authentication/GetCurrentUser').then((user) => {
      this.#user = user;
      return user;
    });
  }

  setUserTimeout(seconds: number): void {
    if (this.#user) this.#user.remainingAuthSeconds = seconds;
  }

  /** Shows the login screen. Rejects, with nothing, if somebody else signs in. */
  askForLogin(): IPromise<void> {
    if (!this.#login) {
      this.#login = this.injector.get('$q').defer();
      this.injector.get('eventsService').emit('app.notAuthenticated', { isTimedOut: Boolean(this.#user) });
    }
    return this.#login.promise;
  }

  authenticate(username: string, password: string): IPromise<void> {
    return callApi<User>(this.injector, 'authentication/PostLogin', {}, { username, password }).then(
      (user) => {
        const previous = this.#user;
        const login = this.#login;
        this.#user = user;
        this.#login = undefined;
        if (previous && previous.id !== user.id) login?.reject();
        else login?.resolve();
        // After the first login, #startSession announces it, once the full server variables have loaded.
        if (previous) this.#announce('app.authenticated');
      },
    );
  }

  #startSession(): IPromise<void> {
    return callApi<boolean>(this.injector, 'authentication/IsAuthenticated')
      .then((isAuthenticated): IPromise<unknown> =>
        isAuthenticated ? this.refreshCurrentUser() : this.askForLogin(),
      )
      .then(() => this.injector.get('assetsService').loadJs(serverVariables().umbracoUrls['serverVarsJs']!))
      .then(() => {
        this.#announce('app.authenticated');
        this.#announce('app.ready');
      });
  }

  #announce(event: string): void {
    this.injector.get('eventsService').emit(event, { user: this.#user, authenticated: true });
  }
}
