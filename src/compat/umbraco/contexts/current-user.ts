import { requireContext } from '../../../context/request-context.js';
import { currentUserContext, type User } from '../../../services/current-user.js';
import { observe } from '../observe.js';

const FIELDS = {
  name: 'name',
  email: 'email',
  languageIsoCode: 'language',
  isAdmin: 'isAdmin',
  allowedSections: 'sections',
} as const;

export function createCurrentUserContext(root: Element): object {
  const user = requireContext(root, currentUserContext);
  const mapFields = (read: (field: keyof User) => unknown): object =>
    Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, read(field)]));
  return {
    ...mapFields((field) => observe(user, (current) => current?.[field])),
    currentUser: observe(user, (current) => current && mapFields((field) => current[field])),
    getName: () => user.value?.name,
    getEmail: () => user.value?.email,
    getLanguageIsoCode: () => user.value?.language,
    getIsAdmin: () => user.value?.isAdmin,
  };
}
