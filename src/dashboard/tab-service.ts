import { type Context, createContext } from '@lit/context';

/** One tab of a {@link TabDashboard}. */
export interface Tab {
  /** Identifies the tab in the URL and in the keys of its name and label. */
  alias: string;
  /** The name of the custom element to show, or the path of an AngularJS view under `App_Plugins`. */
  view: string;
}

/** What a {@link TabService} answers. */
export interface TabResponse {
  /** The tabs in the order of the tab bar, at most 500. */
  results: Tab[];
}

/** The source of a dashboard's tabs. The dashboard checks what it returns, so it need not. */
export interface TabService {
  /**
   * Gives the tabs. The dashboard calls it when it gets the service, and when the user retries after a failure.
   *
   * @returns A native or a `$q` promise. The dashboard shows a rejection's message.
   */
  GetTabs(): PromiseLike<TabResponse>;
}

/** Delivers the {@link TabService} to a {@link TabDashboard}. Provide it on the dashboard or above it. */
export const tabServiceContext: Context<string, TabService> = createContext('umbraco-lit-bridge/tabs');
