import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The companion as it ships, before it has a project's settings. */
export const COMPANION_TEMPLATE = fileURLToPath(new URL('../../../../templates/companion', import.meta.url));

/** The file that a project imports. */
export const COMPANION_TARGETS = 'Companion.targets';

/** What differs between one project's companion and another's. templates/companion/Settings.cs explains each. */
export interface CompanionSettings {
  readonly plugins: readonly string[];
  readonly sections: readonly string[];
}

/** The text of each of the companion's files, by its name. */
export async function companionFiles({ plugins, sections }: CompanionSettings): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const name of (await readdir(COMPANION_TEMPLATE)).sort())
    files.set(name, await readFile(join(COMPANION_TEMPLATE, name), 'utf8'));
  // A JSON string is a C# string too.
  const toList = (items: readonly string[]): string =>
    `[${items.map((item) => JSON.stringify(item)).join(', ')}]`;
  const settings = files
    .get('Settings.cs')!
    .replace(
      /(Plugins|Sections) = \[\]/g,
      (_, name) => `${name} = ${toList(name === 'Plugins' ? plugins : sections)}`,
    );
  return files.set('Settings.cs', settings);
}

/** Whether the companion in a folder names a plugin in its settings, which the user may have edited. */
export async function servesPlugin(companion: string, plugin: string): Promise<boolean> {
  const settings = await readFile(join(companion, 'Settings.cs'), 'utf8').catch(() => '');
  return (
    /\bPlugins\s*=[^;]*/.exec(settings)?.[0].toLowerCase().includes(`"${plugin.toLowerCase()}"`) ?? false
  );
}
