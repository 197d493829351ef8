import type { Context } from '@lit/context';
import { provide } from '../context/provide.js';
import { requireContext } from '../context/request-context.js';
import { cultureContext } from './culture.js';
import { currentUserContext } from './current-user.js';
import { dialogsContext } from './dialogs.js';
import { httpContext } from './http.js';
import { type Icons, iconsContext } from './icons.js';
import { localizationContext } from './localization.js';
import { navigationContext } from './navigation.js';
import { notificationsContext } from './notifications.js';
import type { RawHttp } from './requests/create-http.js';

const CONTEXTS = {
  culture: cultureContext,
  currentUser: currentUserContext,
  dialogs: dialogsContext,
  http: httpContext,
  icons: iconsContext,
  localization: localizationContext,
  navigation: navigationContext,
  notifications: notificationsContext,
};

/** Umbraco 14+ can also list its icons, for the AngularJS icon picker. */
export interface ListedIcons extends Icons {
  names?(): Promise<string[]>;
}

/** The services that every host has. */
export type BackofficeServices = {
  readonly [Name in keyof typeof CONTEXTS]: (typeof CONTEXTS)[Name] extends Context<unknown, infer T>
    ? T
    : never;
} & { readonly http: RawHttp; readonly icons: ListedIcons };

/** Provides each service from a root, under its context. */
export function provideServices(root: HTMLElement, services: BackofficeServices): void {
  for (const [name, context] of Object.entries(CONTEXTS))
    provide(root, context, services[name as keyof BackofficeServices]);
}

/** Gets every service from the roots above an element, or throws for the first that is missing. */
export function requireServices(element: Element): BackofficeServices {
  const entries = Object.entries(CONTEXTS).map(([name, context]) => [
    name,
    requireContext<unknown>(element, context),
  ]);
  return Object.fromEntries(entries) as BackofficeServices;
}
