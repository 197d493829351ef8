/** What an AngularJS editor's element dispatches to be validated again. A `change` would also store its default. */
export const VALIDITY_EVENT = 'validity-change';
