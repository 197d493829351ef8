const CLASSIC_ALIASES = new Map([
  ['Umb.Section.Content', 'content'],
  ['Umb.Section.Media', 'media'],
  ['Umb.Section.Settings', 'settings'],
  ['Umb.Section.Packages', 'packages'],
  ['Umb.Section.Users', 'users'],
  ['Umb.Section.Members', 'member'],
  ['Umb.Section.Translation', 'translation'],
  ['Umb.Section.Forms', 'forms'],
]);

/** Umbraco's own sections, as 14+ spell them. */
export const CORE_SECTIONS: readonly string[] = /* @__PURE__ */ Array.from(
  CLASSIC_ALIASES,
  ([alias]) => alias,
);

/**
 * A section's alias on 8-13. A plugin's own section has one alias on every version, so user groups keep it
 * through an upgrade.
 */
export const toClassicSection = (alias: string): string => CLASSIC_ALIASES.get(alias) ?? alias;

/** A section's alias on 14+. */
export const toModernSection = (alias: string): string =>
  [...CLASSIC_ALIASES].find(([, classic]) => classic === alias)?.[0] ?? alias;

/** The error for a section that `Navigation.openSection` cannot open. */
export const unknownSection = (alias: string): Error =>
  new Error(
    `The section "${alias}" cannot be opened: it does not exist, or this user has no access. Use an alias such as Umb.Section.Media.`,
  );
