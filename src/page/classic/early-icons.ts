import type { IconRequest } from '../../services/icon-requests.js';

const EARLY_REQUEST = 'icon_request';

/**
 * Before UUI 1.3, in Umbraco 10.3-10.5 and 11.0-11.4, an icon's request has another name and never leaves its
 * shadow root (UUIIconRequestEvent.ts). This repeats one that nobody has answered, in the later form.
 */
export function repeatEarlyIconRequests(iconClass = customElements.get('uui-icon')): void {
  const prototype = iconClass?.prototype as (HTMLElement & { requestIcon?(): void }) | undefined;
  if (!iconClass || !prototype?.requestIcon) return;
  const isPatched = Object.hasOwn(prototype, 'dispatchEvent');
  if (isPatched || !asksEarly(iconClass)) return;
  const { dispatchEvent } = prototype;
  prototype.dispatchEvent = function (event): boolean {
    const result = dispatchEvent.call(this, event);
    const early = event as IconRequest & { icon: unknown };
    if (event.type !== EARLY_REQUEST || early.icon) return result;
    const request = new CustomEvent('icon-request', { bubbles: true, composed: true, detail: early.detail });
    const acceptRequest = (svg: Promise<string>): void => {
      request.stopImmediatePropagation();
      // This UUI does not handle a rejection.
      early.acceptRequest(svg.catch(() => ''));
    };
    return dispatchEvent.call(this, Object.assign(request, { acceptRequest }));
  };
}

/** UUI does not say which version it is, so this makes an icon and listens for the request that it sends. */
function asksEarly(iconClass: CustomElementConstructor): boolean {
  let isEarly = false;
  const icon = Object.assign(new iconClass() as HTMLElement & { requestIcon(): void }, { name: 'icon-home' });
  icon.addEventListener(EARLY_REQUEST, () => {
    isEarly = true;
  });
  icon.requestIcon();
  return isEarly;
}
