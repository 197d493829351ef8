import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import Ajv from 'ajv';
import { backofficePackageFolder } from '../../dist/tooling/preview/modern/install.js';
import { builtPlugin } from '../support/built.js';
import { HOSTS } from '../support/hosts.js';

// Doc comments have left a few types in the schemas that JSON does not have, and that Ajv refuses.
const withoutStrayTypes = (key, value) =>
  key === 'type' && typeof value === 'string' && /^[{A-Z]/.test(value) ? undefined : value;
const readJson = async (file) => JSON.parse(await readFile(file, 'utf8'), withoutStrayTypes);

for (const { name, options } of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`The JSON schema of ${name}`, () => {
    it('accepts the built manifests, and not a broken one', async () => {
      const folder = await backofficePackageFolder(options.umbraco);
      const file = ['', 'dist-cms']
        .map((path) => join(folder, path, 'umbraco-package-schema.json'))
        .find(existsSync);
      const validate = new Ajv({ strict: false, validateSchema: false, logger: false }).compile(
        await readJson(file),
      );
      for (const project of ['examples/url-tracker', 'spec/fixtures/probe']) {
        const manifest = await readJson(join(await builtPlugin(project), 'umbraco-package.json'));
        expect(manifest.extensions.filter((one) => !validate({ ...manifest, extensions: [one] })))
          .withContext(project)
          .toEqual([]);
      }
      expect(validate({ name: 'Shop', extensions: [{ type: 'dashboard', alias: 'A' }] })).toBeFalse();
    });
  });
}
