import { OLD_KINDS } from '../../kinds/index.js';
import { isAbsent } from '../model/absent.js';
import type { Asset, Declarations, Origin } from '../model/declarations.js';
import { Fields } from '../read/fields.js';
import { lineAt } from '../read/file-place.js';
import { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import { parseJson } from '../read/json.js';
import { LIMITS } from '../read/limits.js';
import { readPackageManifest } from '../read/package-manifest.js';

/** Adds what one package.manifest declares. */
export async function addManifest(declared: Declarations, input: InputFolder, file: string): Promise<void> {
  const manifest = await readPackageManifest(input.placeOf(file));
  if (Object.values(manifest).filter(Array.isArray).flat().length > LIMITS.manifestEntries)
    throw new InputError(
      `${file} has more than ${LIMITS.manifestEntries} entries. Check that it is one plugin's.`,
    );
  const { text } = await input.readText(file);
  const fields = new Fields(parseJson(text, file), file);
  const origin = (needle: string, written?: object): Origin => {
    const offset = Math.max(text.indexOf(`${needle}"`), text.indexOf(`${needle}'`));
    return { from: 'manifest', place: { file, ...(offset >= 0 && { line: lineAt(text, offset) }) }, written };
  };

  declared.identity.id ??= manifest.id;
  declared.identity.version ??= manifest.version;
  for (const { form } of OLD_KINDS) {
    if (isAbsent(form.inManifest)) continue;
    const written = fields.objects(form.inManifest.list);
    for (const [index, entry] of form.inManifest.read(manifest).entries())
      declared.entriesOf(form).push({ ...entry, ...origin(entry.alias, written[index]!.source) });
  }
  const toAsset = (url: string): Asset => ({ url, bundle: manifest.bundleOptions, ...origin(url) });
  declared.scripts.push(...manifest.javascript.map(toAsset));
  declared.styles.push(...manifest.css.map(toAsset));

  for (const [list, kind] of [
    ['gridEditors', 'grid editor'],
    ['parameterEditors', 'macro parameter editor'],
  ] as const) {
    for (const editor of fields.objects(list)) {
      const alias = String(editor.value('alias') ?? editor.value('name'));
      declared.keepOnClassic(list, editor.source);
      declared.note(`The ${kind} ${alias} stays on 8-13 only: Umbraco 14+ have none.`, origin(alias).place);
    }
  }
}
