/**
 * What an AngularJS editor's element dispatches to be validated again. It cannot use `change` for that, as
 * `change` would also store a default that the user has not touched.
 */
export const VALIDITY_EVENT = 'validity-change';
