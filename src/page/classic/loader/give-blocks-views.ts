import type { auto, IModule, IScope } from 'angular';
import type { BlockViewFacts, PluginFacts } from './plugin-facts.js';

/** The part of a block's entry in a data type that says how it looks. */
interface BlockConfig {
  readonly contentElementTypeKey: string;
  view?: string | null;
  stylesheet?: string | null;
}

interface Block {
  /** The block's own copy, which is never saved. */
  readonly config: BlockConfig;
  /** An unsupported block has none. */
  readonly content?: { readonly contentTypeAlias: string } | null;
  /** The weight of the view that some plugin has given it. Other releases read it, so the name cannot change. */
  ulbViewWeight?: number;
}

interface ModelObject {
  getBlockObject(layout: object): Block | null;
  getBlockConfiguration(key: string): BlockConfig;
}

type EditorScope = IScope & { readonly vm?: { readonly model?: { readonly dataTypeKey?: string } } };
type Arguments = [value: object, editor: string, blocks: object[], owner: IScope, scope?: EditorScope];

interface BlockEditorService {
  createModelObject(...given: Arguments): ModelObject;
}

interface RequestHelper {
  convertVirtualToAbsolutePath(path: string): string;
}

/** What 14+ call the editors. Any other may have its own idea of what a view gets. */
const EDITORS: Record<string, string | undefined> = {
  'Umbraco.BlockList': 'block-list',
  'Umbraco.BlockGrid': 'block-grid',
  'Umbraco.TinyMCE': 'block-rte',
};

/**
 * Gives blocks the views of umbraco-package.json, without a change to their data types. Each editor reads a block's
 * view from the block's own copy of its settings, just after making it (`blockeditormodelobject.service.js`).
 */
export function giveBlocksViews(app: IModule, { blockViews = [] }: Pick<PluginFacts, 'blockViews'>): void {
  function decorate(service: BlockEditorService, helper: RequestHelper): BlockEditorService {
    const { createModelObject } = service;
    service.createModelObject = function (...given): ModelObject {
      const model = createModelObject.apply(this, given);
      const editor = EDITORS[given[1]];
      const dataTypeKey = given[4]?.vm?.model?.dataTypeKey?.toLowerCase();
      const views = blockViews.filter(
        ({ editors, dataTypeKeys }) => allows(editors, editor) && allows(dataTypeKeys, dataTypeKey),
      );
      if (editor && views.length > 0) useViews(model, views, helper);
      return model;
    };
    return service;
  }

  app.config([
    '$injector',
    '$provide',
    (providers: auto.IInjectorService, provide: auto.IProvideService) => {
      // Blocks came with Umbraco 8.7.
      if (providers.has('blockEditorService'))
        provide.decorator('blockEditorService', ['$delegate', 'umbRequestHelper', decorate]);
    },
  ]);
}

function allows(filter: readonly string[] | undefined, value: string | undefined): boolean {
  return !filter || (value !== undefined && filter.includes(value));
}

function useViews(model: ModelObject, views: readonly BlockViewFacts[], helper: RequestHelper): void {
  const toUrl = (path: string): string =>
    path.startsWith('~/') ? helper.convertVirtualToAbsolutePath(path) : path;
  const { getBlockObject } = model;

  model.getBlockObject = function (layout): Block | null {
    const block = getBlockObject.call(this, layout);
    if (!block?.content) return block;
    const { config, content, ulbViewWeight = -Infinity } = block;
    const key = config.contentElementTypeKey;
    const best = views.find(
      ({ aliases, contentTypeKeys }) =>
        allows(aliases, content.contentTypeAlias) && allows(contentTypeKeys, key.toLowerCase()),
    );
    if (!best || best.weight <= ulbViewWeight) return block;

    block.ulbViewWeight = best.weight;
    const stored = this.getBlockConfiguration(key);
    const isNamed = !!best.original && stored.view?.toLowerCase() === toUrl(best.original).toLowerCase();
    config.view = isNamed ? stored.view : toUrl(best.view);
    config.stylesheet = isNamed ? stored.stylesheet : toUrl(best.stylesheet ?? '');
    return block;
  };
}
