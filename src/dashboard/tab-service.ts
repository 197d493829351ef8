import { type Context, createContext } from '@lit/context';

export interface Tab {
  /** Identifies the tab in the URL and in the keys of its name and label. */
  alias: string;
  /** The name of the custom element to show, or the path of an AngularJS view under `App_Plugins`. */
  view: string;
}

export interface TabResponse {
  results: Tab[];
}

/** The source of a dashboard's tabs. The dashboard checks what it returns, so it need not. */
export interface TabService {
  GetTabs(): PromiseLike<TabResponse>;
}

export const tabServiceContext: Context<string, TabService> = createContext('umbraco-lit-bridge/tabs');
