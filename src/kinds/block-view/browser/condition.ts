import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { dataTypeKeyAround } from '../../../hosts/modern/data-type-key.js';
import { type ControllerHost, watchContext } from '../../../hosts/modern/umbraco.js';

/** The filters by key, as the build writes them into a view's condition. */
interface KeyFilter {
  readonly contentTypeKeys?: readonly string[];
  readonly dataTypeKeys?: readonly string[];
}

interface ConditionOptions {
  readonly config: KeyFilter;
  onChange(isPermitted: boolean): void;
}

/** The `<umb-extension-slot>` of one block. */
type Slot = Element & { _permitted?: unknown[] };

/**
 * A condition for the filters that Umbraco's manifest lacks. Where it fails, Umbraco goes on to the next view, and
 * at last to its own.
 */
export function defineCondition(): new (host: never, options: ConditionOptions) => object {
  return class extends UmbControllerBase {
    readonly config: KeyFilter;
    permitted = false;

    constructor(host: ControllerHost & { getHostElement(): Slot }, { config, onChange }: ConditionOptions) {
      super(host);
      this.config = config;
      const slot = host.getHostElement();
      const { dataTypeKeys, contentTypeKeys } = config;
      const decide = (isPermitted: boolean): void => {
        this.permitted = isPermitted;
        // A slot whose every view fails its conditions is never told so, and shows no block at all
        // (base-extensions-initializer.controller.ts). An empty list makes it show Umbraco's own view.
        if (!isPermitted) slot._permitted ??= [];
      };

      const isInDataType = dataTypeKeys?.includes(dataTypeKeyAround(slot) ?? '') ?? true;
      if (!isInDataType || !contentTypeKeys) {
        decide(isInDataType);
        return;
      }
      const onKey = (key: string | undefined): void => {
        if (!key) return;
        decide(contentTypeKeys.includes(key));
        onChange(this.permitted);
      };
      const alias = Symbol();
      watchContext(this, 'UmbBlockEntryContext', (entry) =>
        this.observe(entry.contentElementTypeKey, onKey, alias),
      );
    }
  };
}
