// The data behind a Block List or a Block Grid, after Umbraco's `blockeditormodelobject.service.js`.
import type { IPromise, IScope } from 'angular';
import { propertiesOf, type Scaffold } from '../content/content.js';
import type { Injector } from '../injector.js';
import { angular } from '../libraries.js';
import { Service } from '../services/service.js';

/** A kind of block in a data type. */
export interface BlockConfig {
  readonly contentElementTypeKey?: string;
  readonly settingsElementTypeKey?: string | null;
  readonly label?: string | null;
  readonly forceHideContentEditorInOverlay?: boolean;
  readonly areas?: readonly { readonly key: string }[];
  readonly unsupported?: boolean;
  view?: string | null;
  stylesheet?: string | null;
}

/** A block's place. As in Umbraco, the editor keeps its own objects in it, and so in the property's value. */
export interface Layout {
  readonly contentUdi: string;
  readonly settingsUdi?: string;
  areas?: { readonly key: string; readonly items: Layout[]; $config?: object }[];
  $block?: Block;
}

/** A block's content or settings. */
export interface BlockData {
  readonly udi: string;
  readonly contentTypeKey: string;
  [alias: string]: unknown;
}

/** The value of a block editor. */
export interface Blocks {
  readonly layout?: Record<string, Layout[]>;
  contentData?: BlockData[];
  settingsData?: BlockData[];
}

/** What a view gets as `block`, before the editor has added its methods. */
export interface Block {
  readonly config: BlockConfig;
  readonly layout: Layout;
  readonly data?: BlockData;
  readonly settingsData?: BlockData;
  readonly content: Scaffold | null;
  readonly settings: Scaffold | null;
  readonly label: string;
  index: number;
  /** Stops `angular.copy`, which takes the block for an element. */
  cloneNode(): null;
}

/** Makes the blocks of one property. */
export class BlockModel {
  readonly #injector: Injector;
  readonly #configs: readonly BlockConfig[];
  #scaffolds: Record<string, Scaffold | undefined> = {};
  value: Blocks;

  constructor(injector: Injector, value: Blocks, configs: readonly BlockConfig[]) {
    this.#injector = injector;
    this.#configs = configs;
    this.value = value;
    const { convertVirtualToAbsolutePath } = injector.get('umbRequestHelper');
    for (const config of configs) {
      config.view &&= convertVirtualToAbsolutePath(config.view);
      config.stylesheet &&= convertVirtualToAbsolutePath(config.stylesheet);
    }
  }

  load(): IPromise<void> {
    const keys = this.#configs.flatMap((one) => [
      one.contentElementTypeKey ?? [],
      one.settingsElementTypeKey ?? [],
    ]);
    return this.#injector
      .get('contentResource')
      .getScaffoldByKeys(-20, keys.flat())
      .then((scaffolds) => {
        this.#scaffolds = scaffolds;
      });
  }

  getBlockConfiguration(key: string | undefined): BlockConfig | null {
    return this.#configs.find(({ contentElementTypeKey }) => contentElementTypeKey === key) ?? null;
  }

  getBlockObject(layout: Layout): Block {
    const data = this.value.contentData?.find(({ udi }) => udi === layout.contentUdi);
    const settingsData = this.value.settingsData?.find(({ udi }) => udi === layout.settingsUdi);
    const stored = this.getBlockConfiguration(data?.contentTypeKey);
    const content = stored && this.#fill(data);
    const render = this.#labelOf(content ? stored.label || content.contentTypeName : 'Unsupported');
    return {
      config: content ? angular.copy(stored) : { unsupported: true },
      layout,
      data,
      settingsData,
      content,
      settings: content && this.#fill(settingsData),
      index: 0,
      get label(): string {
        const $contentTypeName = content?.contentTypeName;
        return render({
          $contentTypeName,
          $settings: settingsData,
          $layout: layout,
          $index: this.index + 1,
          ...data,
        });
      },
      cloneNode: () => null,
    };
  }

  /** A copy of an element type whose properties read and write a block's data. Umbraco does it with watchers. */
  #fill(data: BlockData | undefined): Scaffold | null {
    const scaffold = angular.copy(data && this.#scaffolds[data.contentTypeKey]);
    if (!data || !scaffold) return null;
    for (const property of propertiesOf(scaffold)) {
      const { alias, value: empty } = property;
      Object.defineProperty(property, 'value', {
        get: () => (alias in data ? data[alias] : empty),
        set: (value: unknown) => Object.assign(data, { [alias]: value }),
      });
    }
    return scaffold;
  }

  #labelOf(template: string): (values: object) => string {
    try {
      // eslint-disable-next-line no-restricted-syntax -- A data type's label is a template, as in Umbraco.
      return this.#injector.get('$interpolate')(template);
    } catch {
      // It has a filter that the stand-in lacks.
      return () => template;
    }
  }
}

/** A plugin that decorates the service may read those that the stand-in does not. */
type ModelArguments = [
  value: Blocks,
  editor: string,
  configs: readonly BlockConfig[],
  owner: IScope,
  scope: IScope,
];

/** `blockEditorService`. */
export class BlockEditorService extends Service {
  createModelObject(...[value, , configs]: ModelArguments): BlockModel {
    return new BlockModel(this.injector, value, configs);
  }
}
