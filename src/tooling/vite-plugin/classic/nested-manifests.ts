import { isShowRule } from '../../read/classic-faults.js';
import { Fields } from '../../read/fields.js';
import { isManifest } from '../../read/find-files.js';
import { InputError } from '../../read/input-error.js';
import { parseJson } from '../../read/json.js';
import { decodeText } from '../../read/text.js';
import type { Output } from '../output.js';

/**
 * Takes from each package.manifest in the "public" folder the content apps with a rule that Umbraco 8-13 cannot read.
 * Its other faults cost only that file, and this one every document.
 */
export function dropBreakingApps({ files }: Output, warn: (message: string) => void): void {
  for (const [path, content] of [...files].filter(([path]) => isManifest(path))) {
    try {
      const manifest = new Fields(parseJson(decodeText(Buffer.from(content), path), path), path);
      const apps = manifest.objects('contentApps');
      const breaking = apps.filter((app) => !app.texts('show').every(isShowRule));
      if (breaking.length === 0) continue;
      for (const app of breaking)
        warn(
          `Absent on Umbraco 8-13: the content app ${app.text('alias')} in ${path}, as its rules would stop every document from opening. Write them like "+content/blogPost".`,
        );
      const others = Object.entries(manifest.source).filter(([key]) => key.toLowerCase() !== 'contentapps');
      const contentApps = apps.filter((app) => !breaking.includes(app)).map(({ source }) => source);
      files.set(path, JSON.stringify({ ...Object.fromEntries(others), contentApps }, null, 2));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`Umbraco 8-13 may ignore this file. ${error.message}`);
    }
  }
}
