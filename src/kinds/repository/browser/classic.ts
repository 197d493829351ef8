import { useApiClasses } from '../../../compat/umbraco/extensions.js';
import type { Prepare } from '../../../hosts/classic/start.js';
import { loadApiClass } from '../../../hosts/classic/umbraco-api/api-host.js';
import { extensionOf } from '../../../hosts/shared/plugin.js';

/** Lets Umbraco's API make the plugin's repositories by their aliases. */
export const offerRepositories: Prepare = async ({ plugin }) =>
  useApiClasses((alias) => loadApiClass(extensionOf(plugin, alias)));
