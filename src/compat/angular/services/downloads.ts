import type { IHttpPromise, IHttpResponse } from 'angular';
import type { App } from '../app.js';
import { isController, toUrl } from './addresses.js';

function decode(text: string | null | undefined): string | undefined {
  try {
    return text ? decodeURIComponent(text) : undefined;
  } catch {
    return text!;
  }
}

/** ASP.NET gives a name twice, and only `filename*` keeps letters outside ASCII. */
function fileNameOf({ headers }: IHttpResponse<unknown>): string | undefined {
  const disposition = headers('content-disposition') ?? '';
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;]+))/i.exec(disposition) ?? [];
  return (
    decode(headers('x-filename') ?? /filename\*=utf-8''([^;]+)/i.exec(disposition)?.[1]) ?? quoted ?? bare
  );
}

/** Fetches a file with the token and saves it, under `otherName` if the server gives none. */
export function download(app: App, url: string, otherName = 'download.bin'): IHttpPromise<unknown> {
  return app.injector
    .get('$http')
    .get<Blob>(url, { responseType: 'blob' })
    .then((response) => {
      // A blob has the backoffice's origin, so it gets a type that no browser shows as a page.
      const href = URL.createObjectURL(new Blob([response.data], { type: 'application/octet-stream' }));
      Object.assign(document.createElement('a'), {
        href,
        download: fileNameOf(response) ?? otherName,
      }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return response;
    });
}

/** Takes over a link to a controller, which a browser would follow without the token. Says whether it did. */
export function downloadLink(app: App, { href, download: given }: HTMLAnchorElement): boolean {
  if (app.companions.length === 0 || !isController(href)) return false;
  const { pathname } = toUrl(href);
  app.$rootScope.$evalAsync(() =>
    download(app, href, given || decode(pathname.split('/').at(-1))).catch(
      ({ status }: IHttpResponse<unknown>) => {
        // $http has announced these two.
        if (status !== 403 && status !== 404)
          app.services.notifications.show({
            level: 'error',
            message: `${pathname} could not be downloaded.`,
          });
      },
    ),
  );
  return true;
}
