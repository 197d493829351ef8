import type { Directive, Injector } from '../injector.js';
import { major } from '../server-variables.js';
import type { OverlayModel } from '../services/overlays.js';

interface Shell {
  isReady: boolean;
  login: { isTimedOut: boolean } | undefined;
  overlay: OverlayModel | null;
}

interface IconRequest extends CustomEvent<{ iconName: string }> {
  acceptRequest(svg: Promise<string>): void;
}

// The login screen hides the page and does not destroy it. `ng-if` keeps an overlay that is replaced in one digest.
const TEMPLATE = `
  <div ng-show="isReady && !login">
    <div id="mainwrapper">
      <umb-app-header ng-if="isReady"></umb-app-header>
      <div class="umb-app-content">
        <umb-navigation ng-if="isReady"></umb-navigation>
        <main id="contentwrapper"><div id="contentcolumn"><div class="umb-editor" ng-view></div></div></main>
      </div>
    </div>
    <div class="umb-backdrop" ng-if="overlay.show"></div>
    <umb-overlay ng-if="overlay.show" model="overlay"></umb-overlay>
    <umb-editors></umb-editors>
  </div>
  <umb-notifications></umb-notifications>
  <umb-login ng-if="login" is-timed-out="login.isTimedOut"></umb-login>`;

/** The whole page. */
export const umbStandIn = (injector: Injector): Directive<Shell> => ({
  restrict: 'E',
  scope: true,
  template: TEMPLATE,
  link(scope, element) {
    const events = injector.get('eventsService');
    const page = element[0]!.querySelector<HTMLElement>('#mainwrapper')!;
    const lockPage = (): void => {
      page.inert = Boolean(scope.overlay) || injector.get('editorService').getNumberOfEditors() > 0;
    };

    events.on<Shell['login']>('app.notAuthenticated', (_, login) => {
      scope.login = login;
    });
    events.on('app.authenticated', () => {
      scope.login = undefined;
    });
    events.on('app.ready', () => {
      scope.isReady = true;
      if (major() >= 13)
        element[0]!.addEventListener('icon-request', (event) => answer(injector, event as IconRequest));
    });
    events.on<OverlayModel | null>('appState.overlay', (_, overlay) => {
      scope.overlay = overlay;
      lockPage();
    });
    events.on('appState.editors.open', lockPage);
    events.on('appState.editors.close', lockPage);
  },
});

/** Gives a `uui-icon` one of Umbraco's icons. */
function answer(injector: Injector, request: IconRequest): void {
  const { iconName } = request.detail;
  if (!iconName?.startsWith('icon-')) return;
  const icon = Promise.resolve(injector.get('iconHelper').getIcon(iconName));
  request.acceptRequest(icon.then((found) => String(found?.svgString ?? '')));
}
