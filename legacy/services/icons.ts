import type { IPromise } from 'angular';
import { callApi } from '../api.js';
import { major } from '../server-variables.js';
import { Service } from './service.js';

interface Icon {
  readonly name: string;
  /** An `$sce` wrapper, not a string. */
  readonly svgString: unknown;
}

type IconMarkup = Record<string, string>;

/** `iconHelper`: Umbraco's icons, which all come in one request. */
export class IconHelper extends Service {
  #icons: IPromise<Icon[]> | undefined;

  /** A name with a colour, such as `icon-home color-red`, is unknown. */
  getIcon(name: string): IPromise<Icon | undefined> {
    return this.getAllIcons().then((icons) => icons.find((icon) => icon.name === name));
  }

  getAllIcons(): IPromise<Icon[]> {
    const $sce = this.injector.get('$sce');
    // The answer's shape depends on the version, which is known once there is a user.
    this.#icons ??= this.injector
      .get('userService')
      .getCurrentUser()
      .then(() => callApi(this.injector, 'icon/GetIcons'))
      .then((answer) => (major() === 8 ? (answer as { Data: IconMarkup }).Data : (answer as IconMarkup)))
      .then((icons) =>
        // eslint-disable-next-line no-restricted-syntax -- the preview's own icons
        Object.entries(icons).map(([name, svg]) => ({ name, svgString: $sce.trustAsHtml(svg) })),
      );
    return this.#icons;
  }
}
