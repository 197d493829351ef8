// The routes of the C# companion, which keeps a plugin's C# for Umbraco 9-13 running on 14+.
import { messageOf } from '../../dom/problem.js';
import type { Http } from '../http.js';

/** How to get the companion, for the end of a message. */
export const ADD_COMPANION = 'run "umbraco-lit-bridge companion <project folder>"';

/** What the plugin's handlers of `ServerVariablesParsingNotification` have set for this user. */
export interface CompanionVariables {
  readonly variables: Readonly<Record<string, unknown>>;
  readonly userId: number;
}

/** A node as Umbraco's database numbers it. */
export interface NumberedNode {
  readonly key: string;
  readonly id: number;
  /** As in a UDI, such as `document`. */
  readonly entityType: string;
  readonly parentId: number;
  /** Such as `-1,1050,1060`. */
  readonly path: string;
}

/** The nodes that exist, and the ids that this user may not look up. */
export interface NumberedNodes {
  readonly nodes: readonly NumberedNode[];
  readonly forbidden: readonly number[];
}

/** The item that content apps are asked for. Only one that is not yet saved has a `contentType` or a `parent`. */
export type ContentAppItem = Readonly<
  Record<'entityType' | 'key', string> & Partial<Record<'contentType' | 'parent', string>>
>;

/** What an `IContentAppFactory` has returned. */
export interface FactoryApp {
  readonly alias: string;
  readonly name: string | null;
  readonly icon: string | null;
  readonly weight: number;
  readonly view: string | null;
  readonly viewModel: unknown;
  readonly badge: { readonly count: number; readonly type: string | number } | null;
}

/** The settings of the condition that asks a content app's factory. */
export interface FactoryFilter {
  /** The content app's alias or, where C# computes that, the end of its view's path. */
  readonly match: string;
  /** The entity types on which everyone sees the view while the server has no companion. */
  readonly withoutCompanion?: readonly string[];
}

/** The most keys and ids that one request may name. */
export const IDS_PER_REQUEST = 1000;

/** The error is not an `HttpError`, whose 404 a caller would take for an item that does not exist. */
async function ask<T>(subject: string, request: Promise<T>, part: keyof T): Promise<T> {
  try {
    const answer = await request;
    if (answer?.[part] instanceof Object) return answer;
    throw new Error(`Its answer has no "${String(part)}". To update it, ${ADD_COMPANION}.`);
  } catch (cause) {
    throw new Error(`The C# companion did not give ${subject}. ${messageOf(cause)}`, { cause });
  }
}

/** Runs the server variable handlers of the companion at `url`. */
export const fetchVariables = (http: Http, url: string): Promise<CompanionVariables> =>
  ask('the server variables', http.get<CompanionVariables>(`${url}variables`), 'variables');

/** Looks nodes up by their keys and by their integer ids. */
export function fetchNodes(
  http: Http,
  url: string,
  wanted: readonly (string | number)[],
): Promise<NumberedNodes> {
  const keys = wanted.filter((item) => typeof item === 'string');
  const ids = wanted.filter((item) => typeof item === 'number');
  const names = wanted.slice(0, 3).join(', ') + (wanted.length > 3 ? ' and others' : '');
  return ask(`the ids of ${names}`, http.post<NumberedNodes>(`${url}ids`, { keys, ids }), 'nodes');
}

/** Runs the content app factories of the companion at `url`. */
export async function fetchContentApps(http: Http, url: string, item: ContentAppItem): Promise<FactoryApp[]> {
  const request = http.get<{ apps: FactoryApp[] }>(`${url}content-apps`, { query: item });
  return (await ask('the content apps', request, 'apps')).apps;
}
