/** What `$route.reload()` dispatches in a view, for the element that shows it. */
export const RELOAD_EVENT = 'angular-view-reload';
