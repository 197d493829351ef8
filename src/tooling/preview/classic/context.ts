import type { Texts } from '../../read/language-file.js';
import type { BackofficeOptions } from '../backoffice.js';
import type { SampleHandler } from '../sample-api.js';
import type { SiteManifest } from './declarations.js';

/** The browser side of Umbraco 8-13: a site's own files, or the stand-in. */
export interface Client {
  readonly major: number;
  /** In loading order, and relative to the backoffice's path like `styles`. */
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
  /** The page's `<body>` start tag and the markup after it. */
  readonly body: string;
  /** SVG markup by icon name. */
  icons(): Promise<Record<string, string>>;
  /** Umbraco's own texts for some cultures, in order of preference. */
  texts(cultures: readonly string[]): Promise<Texts[]>;
  serve(relativePath: string): Promise<Response | undefined>;
}

/** What the endpoints of the classic backoffice work from. */
export interface ClassicContext extends BackofficeOptions {
  readonly client: Client;
  readonly debug: boolean;
  /** What the plugins declared when the page last loaded. */
  declarations(): Promise<SiteManifest>;
}

/** Handlers by `<controller>/<action>`. */
export type Endpoints = Record<string, SampleHandler>;
