import { angularHostContext } from '../../../angular/angular-host.js';
import { requireContext } from '../../../context/request-context.js';
import { selfAndAncestors } from '../../../dom/ancestors.js';
import { createProblem, messageOf } from '../../../dom/problem.js';
import { type UmbracoElement, watchContext } from '../../../hosts/modern/umbraco.js';
import { HOST_ATTRIBUTE } from '../../../page/modern/marks.js';
import { httpContext } from '../../../services/http.js';
import type { BlockLayout } from '../../../services/values/block-shapes.js';
import { findBlockContexts } from './block-contexts.js';
import { type BlockFrame, createFrame } from './block-frame.js';
import { BlockLabel } from './block-label.js';
import { loadTemplate } from './block-template.js';
import { ElementTypeReader } from './element-types.js';
import type { BlockSources } from './old-block.js';
import { RunningBlock, type RunningOptions } from './running-block.js';
import { type BlockEntry, type BlockManager, type BlockProperties, currentOf } from './umbraco-blocks.js';

/** The element that shows a block, with the properties that Umbraco sets. Its parent is the extension's root. */
export type BlockElement = HTMLElement & BlockProperties;

/** What the manifest says of a view. */
export interface ViewFacts {
  readonly urls: BlockSources['urls'];
  readonly oldMediaPickers: readonly string[];
}

/** The blocks of one property share what they read. A property that opens later sees a type's later changes. */
const readers = new WeakMap<BlockManager, Map<string, ElementTypeReader>>();

function readerFor(manager: BlockManager, { oldMediaPickers }: ViewFacts): ElementTypeReader {
  const byPickers = readers.get(manager) ?? new Map<string, ElementTypeReader>();
  const reader = byPickers.get(String(oldMediaPickers)) ?? new ElementTypeReader(oldMediaPickers);
  readers.set(manager, byPickers.set(String(oldMediaPickers), reader));
  return reader;
}

/** Shows an AngularJS view for one block, for as long as the block is on the page. */
export class BlockView {
  readonly #element: BlockElement;
  readonly #root: UmbracoElement;
  readonly #facts: ViewFacts;
  readonly #label: BlockLabel;
  #frame: BlockFrame | undefined;
  #options: RunningOptions | undefined;
  #running: RunningBlock | undefined;
  /** The work that each `update` adds to. */
  #work = Promise.resolve();
  #isUpdateWaiting = false;
  #isEnded = false;
  #restartsOnSave = false;

  constructor(element: BlockElement, facts: ViewFacts) {
    this.#element = element;
    this.#root = element.parentElement as UmbracoElement;
    this.#facts = facts;
    this.#label = new BlockLabel(element, () => this.#running?.digest());
  }

  /** Umbraco has set a property. It sets all of them whenever one changes. */
  update(): void {
    if (this.#isUpdateWaiting) return;
    this.#isUpdateWaiting = true;
    this.#work = this.#work.then(() => this.#update()).catch((error: unknown) => this.#fail(error));
  }

  end(): void {
    this.#isEnded = true;
    this.#running?.end();
    this.#frame?.end();
    this.#element.replaceChildren();
  }

  async #update(): Promise<void> {
    this.#isUpdateWaiting = false;
    const { blockType, layout, content } = this.#element;
    if (this.#isEnded || !blockType || !layout || !content) return;
    const options = (this.#options ??= await this.#open());
    const { settings, index, label = '' } = this.#element;
    await this.#readTypes(options.types);
    // If more has come in the meantime, it may have blocks of other types.
    if (this.#isEnded || this.#isUpdateWaiting) return;

    this.#label.update(label, { ...content, $settings: settings, $index: index });
    if (!this.#running) this.#running = new RunningBlock(options);
    else if (this.#running.update()) this.#restartAfterSave();
  }

  async #open(): Promise<RunningOptions> {
    const given = this.#element;
    const { urls } = this.#facts;
    const contexts = findBlockContexts(this.#root);
    const { entry, manager } = contexts;
    const grid = entry.areaGridColumns && {
      areas: given.blockType!.areas ?? [],
      layoutStylesheet: currentOf(manager.layoutStylesheet),
    };
    const { element, view } = (this.#frame = createFrame({ stylesheet: urls.stylesheet, grid }));
    const setColumns = (count: number | undefined): void =>
      element.style.setProperty('--umb-block-grid--area-grid-columns', String(count ?? ''));
    if (grid?.areas.length) this.#root.observe(entry.areaGridColumns, setColumns, Symbol());
    // Umbraco's editors grow to fit their widest block, such as one with a large image. Those of 13 did not.
    if (fillsItsRow(given)) element.style.contain = 'inline-size';
    given.append(element);
    if (given.index === undefined) this.#countPlace(entry);

    const types = readerFor(manager, this.#facts);
    const host = requireContext(this.#root, angularHostContext);
    const [parent] = await Promise.all([host.open!(view), this.#readTypes(types)]);
    const showTemplate = await loadTemplate(parent.injector, urls.view);
    return { given, contexts, urls, parent, view, showTemplate, types, label: this.#label };
  }

  /** Umbraco 14 and 15 do not tell a view its index. */
  #countPlace(entry: BlockEntry): void {
    const given = this.#element;
    const onLayout = (siblings: readonly BlockLayout[]): void => {
      const keys = [given.layout!, ...siblings].map(({ contentKey, contentUdi }) => contentKey ?? contentUdi);
      given.index = keys.slice(1).indexOf(keys[0]);
    };
    this.#root.observe(entry._entries?.layoutEntries, onLayout, Symbol());
  }

  #readTypes(types: ElementTypeReader): Promise<void> {
    const { blockType, content, settings } = this.#element;
    const keys = [blockType?.contentElementTypeKey, blockType?.settingsElementTypeKey].flatMap(
      (key) => key || [],
    );
    return types.load(requireContext(this.#root, httpContext), keys, [content, settings]);
  }

  /** Many controllers read a block only as they start. 13 starts them again after a save, and so shows the edit. */
  #restartAfterSave(): void {
    if (this.#restartsOnSave) return;
    this.#restartsOnSave = true;
    let isFirstCall = true;
    const onSaved = (): void => {
      if (!isFirstCall && !this.#isEnded) {
        this.#running?.end();
        this.#running = undefined;
        this.update();
      }
      isFirstCall = false;
    };
    const alias = Symbol();
    watchContext(
      this.#root,
      'UmbWorkspaceContext',
      (workspace) => this.#root.observe(workspace._data?.persisted, onSaved, alias),
      (candidate) => candidate.getEntityType() !== 'block',
    );
  }

  #fail(error: unknown): void {
    // A block that has gone can no longer reach its contexts.
    if (this.#isEnded || !this.#element.isConnected) return;
    console.error(error);
    this.end();
    this.#element.append(
      createProblem(`The block view ${this.#facts.urls.view} could not be shown: ${messageOf(error)}`),
    );
  }
}

/** Only a block in a line of text, or in an area that its view lays out, may be as wide as its content. */
function fillsItsRow(element: BlockElement): boolean {
  const isInArea = [...selfAndAncestors(element)].some((ancestor) => ancestor.hasAttribute(HOST_ATTRIBUTE));
  return !isInArea && !element.blockType?.displayInline;
}
