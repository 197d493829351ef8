import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { dataTypeKeyAround } from '../../../hosts/modern/data-type-key.js';
import { type ControllerHost, watchContext } from '../../../hosts/modern/umbraco.js';

/** The filters by key, as the build writes them into a view's condition. */
interface BlockFilter {
  readonly contentTypeKeys?: readonly string[];
  readonly dataTypeKeys?: readonly string[];
}

interface ConditionOptions {
  readonly config: BlockFilter;
  onChange(isPermitted: boolean): void;
}

/**
 * A condition for the filters that Umbraco's manifest lacks. Where it fails, Umbraco goes on to the next view, and
 * at last to its own.
 */
export function defineCondition(): new (host: never, options: ConditionOptions) => object {
  return class extends UmbControllerBase {
    readonly config: BlockFilter;
    permitted: boolean;

    constructor(
      host: ControllerHost & { getHostElement(): Element },
      { config, onChange }: ConditionOptions,
    ) {
      super(host);
      const { dataTypeKeys, contentTypeKeys } = config;
      const isInDataType = dataTypeKeys?.includes(dataTypeKeyAround(host.getHostElement()) ?? '') ?? true;
      this.config = config;
      this.permitted = isInDataType && !contentTypeKeys;
      if (!isInDataType || !contentTypeKeys) return;

      const onKey = (key: string | undefined): void => {
        this.permitted = contentTypeKeys.includes(key ?? '');
        onChange(this.permitted);
      };
      const alias = Symbol();
      watchContext(this, 'UmbBlockEntryContext', (entry) =>
        this.observe(entry.contentElementTypeKey, onKey, alias),
      );
    }
  };
}
