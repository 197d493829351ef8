/** The cultures that a user of Umbraco 8-13 can choose. The first of each language is what its two-letter file means. */
const UMBRACO_CULTURES =
  'ar bs cs-CZ cy-GB da-DK de-DE de-CH en-GB en-US es-ES fr-FR fr-CH he-IL hr-HR it-IT it-CH ja-JP ko-KR nb-NO nl-NL pl-PL pt-BR ro-RO ru-RU sv-SE tr-TR uk-UA zh-CN zh-TW'.split(
    ' ',
  );

/** Umbraco's own cultures in a language, such as `en`. */
export const umbracoCulturesIn = (language: string): string[] =>
  UMBRACO_CULTURES.filter((culture) => culture.split('-')[0] === language);

/**
 * The culture to write in a language file. From 10.3 Umbraco offers each file's culture to its users, so a bare `da`
 * would be a second Danish (LocalizedTextServiceFileSources.cs). `others` are the names of the plugin's other files.
 */
export function cultureOfXml(name: string, others: readonly string[]): string {
  const culture = umbracoCulturesIn(name)[0] ?? others.find((other) => other.startsWith(`${name}-`)) ?? name;
  return culture.replace(/-[a-z]{2}$/, (region) => region.toUpperCase());
}
