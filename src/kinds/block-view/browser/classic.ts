import { provide } from '../../../context/provide.js';
import { defineIfFree } from '../../../dom/define-if-free.js';
import { createBlockEntry } from '../../../hosts/classic/blocks/block-entry.js';
import type { BlockScope } from '../../../hosts/classic/blocks/block-object.js';
import { createEntity } from '../../../hosts/classic/services/entity.js';
import type { Mount } from '../../../hosts/classic/start.js';
import { showExtension } from '../../../hosts/shared/plugin.js';
import { styleInFrame } from '../../../page/classic/frame-styles.js';
import {
  type BlockEntry,
  blockEntryContext,
  type BlockState,
} from '../../../services/editing/block-entry.js';
import { entityContext } from '../../../services/entity.js';
import { AreasContainer } from './classic-areas.js';
import { LabelText } from './classic-label.js';

/** Shows a block's view, and gives its element the properties that Umbraco 17 would. */
export const mount: Mount = async (extension, { root, scope, injector }) => {
  const entry = await createBlockEntry(scope as BlockScope, injector);
  if (!entry) return;
  defineIfFree('umb-block-grid-areas-container', AreasContainer);
  defineIfFree('umb-ufm-render', LabelText);
  provide(root, entityContext, createEntity(scope));
  provide(root, blockEntryContext, entry);
  // As on 14+, the view may fill its row of a grid.
  root.style.cssText = 'display:block;height:100%';
  styleInFrame(root);
  makeDraggable(root);
  openEditLinks(root, entry);

  await showExtension(root, extension, (element) => {
    let passed: Partial<BlockState> = {};
    function passChanges(): void {
      const state = entry!.state.value;
      for (const name of Object.keys(state) as (keyof BlockState)[]) {
        if (JSON.stringify(state[name]) !== JSON.stringify(passed[name]))
          Reflect.set(element, name, state[name]);
      }
      passed = state;
    }
    passChanges();
    entry.state.subscribe(passChanges);
  });
};

/** Makes the view the handle by which a Block List sorts. */
function makeDraggable(root: HTMLElement): void {
  root.classList.add('blockelement__draggable-element');
  // jQuery UI leaves fields their focus, but cannot see one in a shadow root.
  root.addEventListener('mousedown', (event) => {
    const innermost = event.composedPath()[0] as HTMLElement;
    if (innermost.isContentEditable || innermost.matches('input, textarea, select, option'))
      event.stopPropagation();
  });
}

function openEditLinks(root: HTMLElement, entry: BlockEntry): void {
  root.addEventListener('click', (event) => {
    const { editContentPath, editSettingsPath } = entry.state.value.config;
    const link = event.composedPath().find((target) => (target as Element).localName === 'a');
    const href = (link as Element | undefined)?.getAttribute('href');
    if (event.defaultPrevented || (href !== editContentPath && href !== editSettingsPath)) return;
    event.preventDefault();
    entry.edit(href === editContentPath ? 'content' : 'settings');
  });
}
