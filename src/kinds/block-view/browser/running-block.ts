import type { IScope } from 'angular';
import type { AngularParent } from '../../../angular/angular-host.js';
import { assignScope } from '../../../compat/angular/acting-view.js';
import { selfAndAncestors } from '../../../dom/ancestors.js';
import { HOST_ATTRIBUTE } from '../../../page/modern/marks.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import type { BlockLabel } from './block-label.js';
import { BlockPart, type Shaping } from './block-part.js';
import type { ShowTemplate } from './block-template.js';
import { type BlockParts, BlockWrites } from './block-writes.js';
import type { ElementTypeReader } from './element-types.js';
import { type BlockSources, createApi, createBlock, type OldBlock, toOldLayout } from './old-block.js';
import type { NewValue } from './store-value.js';

/** What a `RunningBlock` is made from. */
export interface RunningOptions extends Pick<BlockSources, 'given' | 'contexts' | 'urls'> {
  readonly parent: AngularParent;
  /** The view's outermost element. */
  readonly view: HTMLElement;
  readonly showTemplate: ShowTemplate;
  readonly types: ElementTypeReader;
  readonly label: BlockLabel;
}

type BlockScope = IScope & { block: OldBlock; index: number | undefined };

/** The events by which the user begins to do something in a view. */
const TOUCHES = ['pointerdown', 'keydown', 'click', 'input', 'change', 'drop'];

/** One life of a block's view: its scope, which follows Umbraco's values, and its markup. */
export class RunningBlock {
  readonly #options: RunningOptions;
  readonly #parts: BlockParts;
  readonly #layout = {};
  readonly #scope: BlockScope;
  readonly #writes: BlockWrites;
  readonly #body = document.createElement('div');
  #layoutJson = '';

  constructor(options: RunningOptions) {
    const { parent, view, given, contexts, urls, label } = options;
    this.#options = options;
    this.#scope = parent.scope.$new() as BlockScope;
    this.#receiveLayout();
    this.#parts = createParts(options, this.#layout);
    this.#writes = new BlockWrites(this.#scope, this.#parts, this.#layout, contexts);
    const block = createBlock({
      ...{ given, contexts, urls, label },
      content: this.#parts.get('Content')!,
      settings: this.#parts.get('Settings'),
      layout: this.#layout,
      onLeave: () => this.#writes.finish(),
    });
    Object.assign(this.#scope, { block, api: createApi(contexts), valFormManager: {} });
    this.update();

    const body = view.appendChild(this.#body);
    body.style.display = 'contents';
    for (const type of TOUCHES)
      body.addEventListener(type, (event) => this.#onTouch(event), { capture: true });
    assignScope(this.#scope, view);
    this.#scope.$evalAsync(() => this.#show());
  }

  /** Takes what Umbraco has now, and says whether a value has changed. The element types must have been read. */
  update(): boolean {
    const { content = {}, settings = {}, index } = this.#options.given;
    const values = { Content: content, Settings: settings };
    const hasChanged = Array.from(this.#parts, ([name, part]) => part.receive(values[name])).includes(true);
    // What the view makes of somebody else's change is not the user's doing.
    if (this.#receiveLayout() || hasChanged) this.#writes.stop();
    this.#scope.index = this.#scope.block.index = index;
    this.digest();
    return hasChanged;
  }

  digest(): void {
    this.#scope.$evalAsync();
  }

  end(): void {
    this.#scope.$destroy();
    oldWindow.angular.element(this.#body).remove();
  }

  #show(): void {
    const { contexts, showTemplate, urls } = this.#options;
    // It has ended before its first digest.
    if (!this.#body.parentNode) return;
    showTemplate(oldWindow.angular.element(this.#body), this.#scope.$new());
    const form = this.#body.firstElementChild as HTMLElement;
    if (contexts.entry.areaGridColumns) form.style.display = 'contents';
    else form.classList.add('umb-block-list__block--view');
    this.#writes.passOver(urls.view);
  }

  #receiveLayout(): boolean {
    const layout = toOldLayout(this.#options.given);
    const before = this.#layoutJson;
    this.#layoutJson = JSON.stringify(layout);
    if (this.#layoutJson === before) return false;
    Object.assign(this.#layout, layout);
    return true;
  }

  #onTouch(event: Event): void {
    const path = [...selfAndAncestors(event.composedPath()[0] as Node)];
    const isInArea = path
      .slice(0, path.indexOf(this.#body))
      .some((step) => step.hasAttribute(HOST_ATTRIBUTE));
    if (!isInArea) this.#writes.start(this.#options.urls.view);
  }
}

function createParts(
  { given, contexts, types }: RunningOptions,
  layout: Record<string, unknown>,
): BlockParts {
  const shaping: Shaping = {
    types: (key) => types.get(key)?.properties,
    variant: () => contexts.manager.getVariantId?.() ?? {},
  };
  function create(udi: unknown, contentTypeKey: string): BlockPart {
    const type = types.get(contentTypeKey);
    if (!type) throw new Error(`its element type, ${contentTypeKey}, has been deleted or may not be read.`);
    return new BlockPart({ udi: String(udi), contentTypeKey }, type, shaping);
  }
  const { contentElementTypeKey, settingsElementTypeKey } = given.blockType!;
  const parts = new Map<NewValue['part'], BlockPart>();
  parts.set('Content', create(layout['contentUdi'], contentElementTypeKey));
  if (settingsElementTypeKey && layout['settingsUdi'])
    parts.set('Settings', create(layout['settingsUdi'], settingsElementTypeKey));
  return parts;
}
