import type { IAngularStatic } from 'angular';

interface Libraries {
  readonly angular: IAngularStatic;
  readonly jQuery: { ajaxSetup(settings: { headers: Record<string, string> }): void };
}

/** The page has loaded these as globals, where plugins expect them. */
export const { angular, jQuery } = window as unknown as Libraries;
