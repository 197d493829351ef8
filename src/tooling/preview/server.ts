import { basename, resolve } from 'node:path';
import { InputError, messageOf } from '../read/input-error.js';
import type { Backoffice, BackofficeOptions } from './backoffice.js';
import { createClassicBackoffice } from './classic/backoffice.js';
import { LiveReload } from './live-reload.js';
import { listenOnLoopback } from './loopback.js';
import { answerFromRoutes, parseRoutes, type SampleApi } from './sample-api.js';
import { createSampleSite, type SampleSite } from './sample-site.js';
import { serveSiteFile } from './site-files.js';
import { pathUnder } from './static-files.js';
import type { WebRoot } from './web-roots.js';

const MAX_RECORDED_REQUESTS = 1000;

/** What a preview shows, and in which Umbraco. */
export interface PreviewOptions {
  /** Plugin folders. Each is served as `App_Plugins/<its name>/`. */
  readonly plugins: readonly string[];
  /** A site's folders of static files, such as `wwwroot`. Only their web assets are served, and never `media`. */
  readonly webRoots?: readonly WebRoot[];
  /** The major version of Umbraco. Defaults to that of `client`, or else 13. */
  readonly umbraco?: number;
  /** The `umbraco` folder of a site on 8-13, to run that client instead of the stand-in. */
  readonly client?: string;
  /** Runs a real Umbraco 18 in place of the stand-in server, with these C# projects. It needs the .NET SDK. */
  readonly server?: { readonly projects?: readonly string[] };
  readonly api?: SampleApi;
  readonly site?: SampleSite;
  /** Defaults to any free port. */
  readonly port?: number;
  /** A virtual directory, such as `/intranet`. */
  readonly sitePath?: string;
  /** The backoffice's whole path. Defaults to `<sitePath>/umbraco`. */
  readonly backofficePath?: string;
  /** Puts Umbraco 8-13 in debug mode, which turns on AngularJS's debug info. */
  readonly debug?: boolean;
  /** Hears of skipped files, unanswered requests and handlers that throw. */
  readonly log?: (message: string) => void;
}

/** A request that the preview has had, for a spec to look at. */
export interface RecordedRequest {
  readonly method: string;
  /** The path and the query. */
  readonly url: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
}

/** A running preview. */
export interface Preview {
  /** The address that opens the Content section, signed in. */
  readonly url: string;
  readonly origin: string;
  readonly site: SampleSite;
  /** The latest requests, oldest first. */
  readonly requests: readonly RecordedRequest[];
  /** Replaces the sample answers. */
  useApi(api: SampleApi): void;
  /** Replaces the plugin folders. */
  usePlugins(folders: readonly string[]): void;
  /** Reloads the pages that are open. */
  reload(): void;
  close(): Promise<void>;
}

/** Serves plugins inside an Umbraco backoffice, on this machine only. */
export async function startPreview(options: PreviewOptions): Promise<Preview> {
  const { site = createSampleSite(), webRoots, log = (): void => {} } = options;
  let routes = parseRoutes(options.api ?? {});
  const liveReload = new LiveReload();
  const sitePath = toUrlPath(options.sitePath ?? '');
  const backofficePath = toUrlPath(options.backofficePath ?? '') || `${sitePath}/umbraco`;
  const plugins = resolvePlugins(options.plugins);
  const shared = { plugins, webRoots, site, sitePath, backofficePath, pageMarkup: liveReload.markup, log };
  const backoffice = await createBackoffice(options, shared);
  const { server } = backoffice;
  const publicApi = {
    refuse: (): undefined => undefined,
    json: (value: unknown) => Response.json(value),
    server,
  };
  const servedHere = server ? { ...shared, plugins: [] } : shared;
  const requests: RecordedRequest[] = [];

  async function answer(request: Request, path: string): Promise<Response | undefined> {
    if (path === liveReload.path) return liveReload.connect();
    if (path === '/favicon.ico') return new Response(null, { status: 204 });
    const api = pathUnder(backofficePath, path) === undefined ? publicApi : backoffice;
    const sample = await answerFromRoutes(routes, request, api);
    if (sample) return sample;
    if (path === '/' || pathUnder(sitePath, path) === '') {
      return Response.redirect(new URL(backoffice.startPath, request.url));
    }
    return (
      (await serveSiteFile(new URL(request.url), servedHere, backoffice.isOnIis)) ??
      backoffice.handle(request)
    );
  }

  async function handle(request: Request): Promise<Response> {
    const { method } = request;
    const { pathname, search } = new URL(request.url);
    requests.push({ method, url: pathname + search, headers: Object.fromEntries(request.headers) });
    if (requests.length > MAX_RECORDED_REQUESTS) requests.shift();

    const fail = (status: number, message: string): Response => {
      log(`${status} ${method} ${pathname}: ${message}`);
      return Response.json({ message }, { status });
    };
    try {
      return (await answer(request, pathname)) ?? fail(404, 'No file or sample API route has this path.');
    } catch (error) {
      return fail(500, messageOf(error));
    }
  }

  const { origin, close } = await listenOnLoopback(options.port ?? 0, handle, server?.upgrade).catch(
    async (error: unknown) => {
      await server?.stop();
      throw error;
    },
  );

  return {
    url: origin + (server?.signInPath ?? backoffice.startPath),
    origin,
    site,
    requests,
    useApi(api) {
      routes = parseRoutes(api);
    },
    usePlugins(folders) {
      // Each backoffice holds this list, and reads it again for every page.
      plugins.splice(0, plugins.length, ...resolvePlugins(folders));
      server?.linkPlugins(plugins);
    },
    reload: () => liveReload.reload(),
    async close() {
      await Promise.all([close(), server?.stop()]);
    },
  };
}

async function createBackoffice(
  { umbraco, client, server, debug = false }: PreviewOptions,
  shared: BackofficeOptions,
): Promise<Backoffice> {
  if (server) {
    const { createDotnetBackoffice } = await import('./dotnet/backoffice.js');
    return createDotnetBackoffice(server.projects ?? [], shared);
  }
  if (umbraco !== undefined && !(Number.isInteger(umbraco) && umbraco >= 8)) {
    throw new InputError(`There is no preview of Umbraco ${umbraco}. Give a major version, from 8 up.`);
  }
  if (umbraco === undefined || umbraco < 14) {
    return createClassicBackoffice({ ...shared, major: umbraco, client, debug });
  }
  if (client !== undefined) {
    throw new InputError(`A client folder is for Umbraco 8-13, not ${umbraco}. Leave out one of the two.`);
  }
  const { createModernBackoffice } = await import('./modern/backoffice.js');
  return createModernBackoffice(umbraco, shared);
}

function resolvePlugins(folders: readonly string[]): string[] {
  const byName = new Map<string, string>();
  for (const folder of folders.map((folder) => resolve(folder))) {
    const name = basename(folder);
    const other = byName.get(name.toLowerCase()) ?? folder;
    if (other !== folder) {
      throw new InputError(`${other} and ${folder} would both be App_Plugins/${name}. Rename one of them.`);
    }
    byName.set(name.toLowerCase(), folder);
  }
  return [...byName.values()];
}

/** Gives a path its leading slash and takes its trailing one, so the root is empty. */
function toUrlPath(path: string): string {
  const segments = path.split('/').filter(Boolean);
  return segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');
}
