import type { Directive, Injector } from '../injector.js';

interface Login {
  username: string;
  password: string;
  hasFailed: boolean;
  logIn(): void;
}

/** The login screen, which takes any name and password. */
export const umbLogin = (injector: Injector): Directive<Login> => ({
  restrict: 'E',
  scope: { isTimedOut: '<' },
  template: `
    <main class="login-overlay">
      <form name="loginForm" ng-submit="logIn()">
        <h1>{{isTimedOut ? 'Your session has ended' : 'Welcome'}}</h1>
        <p>This is a stand-in for Umbraco. Any name and password will do.</p>
        <label for="umb-username">Email</label>
        <input type="text" id="umb-username" name="username" ng-model="username" autocomplete="off">
        <label for="umb-passwordTwo">Password</label>
        <input type="password" id="umb-passwordTwo" name="password" ng-model="password" autocomplete="off">
        <p class="text-error" role="alert" ng-if="hasFailed">The login failed. Is the preview still running?</p>
        <button type="submit" class="btn btn-success">Login</button>
      </form>
    </main>`,
  link(scope, element) {
    element[0]!.querySelector('input')!.focus();
    scope.logIn = () =>
      injector
        .get('userService')
        .authenticate(scope.username, scope.password)
        .catch(() => {
          scope.hasFailed = true;
        });
  },
});
