import { requireContext } from '../../../context/request-context.js';
import { currentUserContext, type User } from '../../../services/current-user.js';
import { toObservable } from '../to-observable.js';

/** Umbraco's name for each field, and ours. */
const FIELDS = {
  name: 'name',
  email: 'email',
  languageIsoCode: 'language',
  isAdmin: 'isAdmin',
  allowedSections: 'sections',
} as const;

/** Imitates Umbraco 17's `current-user.context.ts`, with the fields that 8-13 know too. */
export function createCurrentUserContext(root: Element): object {
  const user = requireContext(root, currentUserContext);
  const mapFields = (read: (field: keyof User) => unknown): object =>
    Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, read(field)]));
  return {
    ...mapFields((field) => toObservable(user, (current) => current?.[field])),
    currentUser: toObservable(user, (current) => current && mapFields((field) => current[field])),
    getName: () => user.value?.name,
    getEmail: () => user.value?.email,
    getLanguageIsoCode: () => user.value?.language,
    getIsAdmin: () => user.value?.isAdmin,
  };
}
