import type { IPromise } from 'angular';
import type { Injector } from '../injector.js';
import { Service } from './service.js';

type Dictionary = Record<string, Record<string, string | undefined> | undefined>;

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
};

const escape = (token: unknown): string => String(token ?? '').replace(/[&<>"'`]/g, (sign) => ESCAPES[sign]!);

/** `localizationService`: texts by `area_alias`. The dictionary is fetched again after a login. */
export class LocalizationService extends Service {
  #dictionary: IPromise<Dictionary> | undefined;

  constructor(injector: Injector) {
    super(injector);
    injector.get('eventsService').on('app.authenticated', () => {
      this.#dictionary = undefined;
    });
  }

  initLocalizedResources(): IPromise<Dictionary> {
    this.#dictionary ??= this.injector
      .get('$http')
      .get<Dictionary>('LocalizedText')
      .then(({ data }) => {
        this.injector.get('eventsService').emit('localizationService.updated', data);
        return data;
      });
    return this.#dictionary;
  }

  localize(key: string, tokens?: ArrayLike<unknown>, fallback?: string): IPromise<string> {
    return this.initLocalizedResources().then((dictionary) => {
      const name = key.replace(/^@/, '');
      const [, area = 'general', alias = ''] = /^(?:([^_]*)_)?(.*)$/s.exec(name)!;
      const text = dictionary[area]?.[alias];
      return text ? this.tokenReplace(text, tokens) : fallback || `[${area}_${alias}]`;
    });
  }

  /** As in Umbraco, it escapes each token, replaces its first place only, and lets `$&` in it take effect. */
  tokenReplace(text: string, tokens?: ArrayLike<unknown> | null): string {
    return Array.from(tokens ?? []).reduce<string>(
      (result, token, index) => result.replace(`%${index}%`, escape(token)),
      text,
    );
  }

  localizeMany(keys?: readonly string[]): IPromise<string[]> | undefined {
    return keys && this.injector.get('$q').all(keys.map((key) => this.localize(key)));
  }

  concat(keys: readonly string[]): IPromise<string> | undefined {
    return this.localizeMany(keys)?.then((texts) => texts.join(''));
  }

  format(keys: readonly string[], message: string): IPromise<string> | undefined {
    return this.localizeMany(keys)?.then((texts) =>
      message.replace(/%(\d+)%/g, (place, index: string) => texts[Number(index)] ?? place),
    );
  }
}
