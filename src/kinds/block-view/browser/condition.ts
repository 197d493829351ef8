import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { dataTypeKeyAround } from '../../../hosts/modern/data-type-key.js';
import { type ControllerHost, watchContext } from '../../../hosts/modern/umbraco.js';

/** The filters in a view's condition. It has at most one of `aliases` and `contentTypeKeys`. */
interface Filter {
  readonly aliases?: readonly string[];
  readonly contentTypeKeys?: readonly string[];
  readonly dataTypeKeys?: readonly string[];
}

interface ConditionOptions {
  readonly config: Filter;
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
    readonly config: Filter;
    permitted = false;

    constructor(host: ControllerHost & { getHostElement(): Slot }, { config, onChange }: ConditionOptions) {
      super(host);
      this.config = config;
      const slot = host.getHostElement();
      const { aliases, contentTypeKeys, dataTypeKeys } = config;
      const types = aliases ?? contentTypeKeys;
      const decide = (isPermitted: boolean): void => {
        this.permitted = isPermitted;
        // A slot whose every view fails its conditions is never told so, and shows no block at all
        // (base-extensions-initializer.controller.ts). An empty list makes it show Umbraco's own view.
        if (!isPermitted) slot._permitted ??= [];
      };

      const isInDataType = dataTypeKeys?.includes(dataTypeKeyAround(slot) ?? '') ?? true;
      if (!isInDataType || !types) {
        decide(isInDataType);
        return;
      }
      const onType = (type: string | undefined): void => {
        if (!type) return;
        decide(types.includes(type));
        onChange(this.permitted);
      };
      const alias = Symbol();
      watchContext(this, 'UmbBlockEntryContext', (entry) =>
        this.observe(aliases ? entry.contentElementTypeAlias : entry.contentElementTypeKey, onType, alias),
      );
    }
  };
}
