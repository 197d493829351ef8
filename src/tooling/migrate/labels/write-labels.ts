import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../read/input-error.js';
import type { SiteSchema } from '../../read/schema/site-schema.js';
import { claimFolders, readRecord } from '../../vite-plugin/written-files.js';
import { checkBuildFolder } from '../destination.js';
import type { OldPlugin } from '../old-plugin.js';
import { makeChangedCopy } from './changed-copy.js';
import { countLabels, formatLabelTable, type LabelGroup } from './label-table.js';
import { listLabels } from './site-labels.js';
import { readUpgradedSchema } from './upgraded-schema.js';

const TABLE = 'README.md';

/** Umbraco serves what is in these, and a data type's settings are not for visitors. */
const PUBLIC_FOLDER = /[\\/](wwwroot|App_Plugins)[\\/]/i;

async function groupLabels(schema: SiteSchema): Promise<LabelGroup[]> {
  const all = listLabels(schema);
  const groups: LabelGroup[] = [];
  for (const dataType of schema.dataTypes) {
    const own = all.filter((label) => label.dataType === dataType);
    const labels = own.filter(({ status }) => status !== 'unchanged');
    if (labels.some(({ status }) => status === 'converted'))
      groups.push({ dataType, labels, copy: await makeChangedCopy(schema.root, dataType, own) });
    else if (labels.length > 0) groups.push({ dataType, labels });
  }
  return groups;
}

function filesOf(groups: readonly LabelGroup[]): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>(
    groups.length > 0 ? [[TABLE, formatLabelTable(groups)]] : [],
  );
  for (const { dataType, copy } of groups) if (copy && 'bytes' in copy) files.set(dataType.file, copy.bytes);
  return files;
}

async function writeFiles(
  folder: string,
  files: ReadonlyMap<string, string | Buffer>,
  plugin: OldPlugin,
): Promise<void> {
  if (PUBLIC_FOLDER.test(folder))
    throw new InputError(`${folder} would be public. Choose a folder outside wwwroot and App_Plugins.`);
  await checkBuildFolder(folder, plugin);
  const removeLeftovers = await claimFolders(folder, files, []);
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
  await removeLeftovers();
}

/**
 * Writes the table of a site's labels, and the changed copies of its data types, into `<out>/labels`. If they would
 * be public or replace somebody's work, it writes none of them and adds a note.
 * @returns What to tell the user, if it wrote any.
 */
export async function writeLabels(plugin: OldPlugin, out: string): Promise<string | undefined> {
  const { declared, schema, site } = plugin;
  if (!site) return undefined;
  const folder = resolve(out, 'labels');
  try {
    const upgraded = await readUpgradedSchema(site.root, (message, place) => declared.note(message, place));
    const groups = await groupLabels(upgraded ?? schema);
    if (groups.length === 0 && (await readRecord(folder)).size === 0) return undefined;
    await writeFiles(folder, filesOf(groups), plugin);
    if (groups.length === 0) return undefined;
    return `${countLabels(groups)} Apply them after the upgrade, as ${join(folder, TABLE)} says.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    declared.note(`The block labels were not written: ${error.message}`);
    return undefined;
  }
}
