import type { Localization } from '../../../services/localization.js';
import { iconOf, type MenuItem } from './tree-node.js';

/** A text in the user's language, if there is one under the key. */
export function termOf(localization: Localization, key: string): string | undefined {
  const text = localization.term(key);
  return text === key ? undefined : text;
}

/** The text of a manifest's label, which is a text or a `#area_key`. */
export const labelText = (localization: Localization, label: string): string | undefined =>
  label.startsWith('#') ? termOf(localization, label.slice(1)) : label;

/** Whether a name is missing, or is the `[key]` that Umbraco's server writes when it has no text for a key. */
export const isUntranslated = (name: string | null | undefined, key: string): boolean =>
  !name || name.toLowerCase() === `[${key.toLowerCase()}]`;

/** A menu item's name. The server of 14+ lacks most of the texts that 13's had for actions, and the client has them. */
export const nameOfAction = ({ name, alias }: MenuItem, localization: Localization): string =>
  isUntranslated(name, alias) ? (termOf(localization, `actions_${alias}`) ?? alias) : name!;

/** A menu item's icon. Most name theirs without its prefix (`UseLegacyIcon` in MenuItem.cs). */
export const iconOfAction = ({ icon }: MenuItem): string =>
  iconOf({ icon: icon?.replace(/^(?!icon[- ]|$)/, 'icon-') });
