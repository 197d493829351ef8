import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { UmbLocalizationController } from '@umbraco-cms/backoffice/localization-api';
import type { MountPoint, Prepare } from '../../../hosts/classic/start.js';
import type { ApiHost } from '../../../hosts/classic/umbraco-api/api-host.js';
import { globalHostOf } from '../../../hosts/classic/umbraco-api/shared-contexts.js';
import type { Extension } from '../../../hosts/shared/plugin.js';

/** What `onInit` gets in place of the backoffice's element. The contexts that it provides reach every extension. */
class EntryPointHost extends UmbControllerBase {
  readonly localize = new UmbLocalizationController(this);
}

const CHANGES = /^(register|unregister|exclude|append|define|clear)/;

let started: Promise<unknown> | undefined;

/** Runs the plugin's entry points once. Its views wait for them, as they do on 14+. */
export const startEntryPoints: Prepare = async (point) => void (await (started ??= startAll(point)));

async function startAll(point: MountPoint): Promise<unknown> {
  const host = await globalHostOf(point);
  const entryPoints = point.plugin.extensions.filter(({ manifest }) =>
    /^(backoffice)?entryPoint$/i.test(manifest.type),
  );
  return Promise.all(entryPoints.map((extension) => start(extension, host)));
}

/** One that fails is reported, and takes no other down. */
async function start({ manifest: { name }, load }: Extension, host: ApiHost): Promise<void> {
  try {
    const { onInit } = await load();
    if (typeof onInit === 'function') await onInit(new EntryPointHost(host), createRegistry(name));
  } catch (error) {
    console.error(`${name} could not be started.`, error);
  }
}

/** The server of 8-13 has read the plugin's extensions long before. A change is named, and a question is refused. */
function createRegistry(name: string): object {
  const answer =
    (method: string) =>
    (given?: unknown): void => {
      const aliases = [given ?? []].flat().map((item) => (item as { alias?: string }).alias ?? item);
      const problem = `${name} called extensionRegistry.${method}(${aliases.join(', ')}), and Umbraco 8-13 have no such registry. Export the manifests from a bundle.`;
      if (!CHANGES.test(method)) throw new Error(problem);
      console.warn(problem);
    };
  return new Proxy({}, { get: (_, method) => answer(String(method)) });
}
