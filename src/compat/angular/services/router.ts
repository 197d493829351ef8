// What the runtime and a routed view know of each other. The router itself loads only with such a view.

/** The name under which the plugin's `App` is injected. */
export const APP_SERVICE = 'ulbApp';

/** The scope event with which a `val-form-manager` announces its form's element. */
export const FORM_MANAGED = 'ulbFormManaged';

/** Keeps `$location` and the browser's address alike, for one life of a routed view. */
export interface Router {
  /** The route on show, as `$location.url()` takes it. */
  readonly url: string;
  /** The part of `$routeParams` that is in the route's path. */
  readonly pathParams: object;
  /** Goes where the plugin has pointed `$location`. */
  open(isReplacing?: boolean): void;
  /** `$route.updateParams`. */
  updateParams(changes: Readonly<Record<string, unknown>>): void;
}
