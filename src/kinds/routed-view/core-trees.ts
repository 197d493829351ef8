const CORE_TREES =
  `content contentblueprints datatypes dictionary documenttypes languages logviewer macros media mediatypes member
  membergroups membertypes packages partialviewmacros partialviews relationtypes scripts stylesheets templates users
  webhooks`.split(/\s+/);

/** Whether an alias is that of one of Umbraco 13's own trees, whose routes never lead to a plugin's folder. */
export const isCoreTree = (alias: string): boolean => CORE_TREES.includes(alias.toLowerCase());
