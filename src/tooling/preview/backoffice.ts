import type { SocketHandler } from './loopback.js';
import type { SampleSite } from './sample-site.js';
import type { WebRoot } from './web-roots.js';

/** What every kind of backoffice needs in order to serve a set of plugins. */
export interface BackofficeOptions {
  /** Plugin folders. Each is served as `App_Plugins/<its name>/`, and read again on every page load. */
  readonly plugins: readonly string[];
  /** Folders whose stylesheets, fonts, images and scripts are served at the site's root. */
  readonly webRoots?: readonly WebRoot[];
  readonly site: SampleSite;
  /** The site's virtual directory: empty, or a path such as `/intranet`. */
  readonly sitePath: string;
  /** The backoffice's whole path, such as `/umbraco` or `/intranet/admin`. */
  readonly backofficePath: string;
  /** Markup to add to the backoffice's page. */
  readonly pageMarkup: string;
  readonly log: (message: string) => void;
}

/** One generation of Umbraco: its page, its files and as much of its API as the client needs. */
export interface Backoffice {
  /** The path of the Content section. */
  readonly startPath: string;
  /** Umbraco 8 runs on IIS, which serves a plugin's files whatever their ending and letter case. */
  readonly isOnIis?: boolean;
  /** The refusal that Umbraco would give an API request with missing or expired credentials. */
  refuse(request: Request): Response | undefined | Promise<Response | undefined>;
  /** Writes a plugin API's answer as this generation's controllers do. */
  json(value: unknown): Response;
  /** Answers a request, or leaves it to become a 404. */
  handle(request: Request): Promise<Response | undefined>;
  /** Present where a real Umbraco is behind the preview. That serves App_Plugins itself. */
  readonly server?: RealServer;
}

/** What only a real server has. */
export interface RealServer {
  /** Signs the sample user in, and leads on to the Content section. It holds this run's secret. */
  readonly signInPath: string;
  readonly upgrade: SocketHandler;
  /** The answer of a C# controller, if one has this route. */
  answerFromController(request: Request): Promise<Response | undefined>;
  /** Makes these the folders in its `App_Plugins`. */
  linkPlugins(plugins: readonly string[]): void;
  stop(): Promise<void>;
}
