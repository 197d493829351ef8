import type { Dialogs } from '../../../services/dialogs.js';
import type { Icons } from '../../../services/icons.js';
import { answerIconRequests } from '../../../services/icon-requests.js';
import { createOpen, type LoadModal } from '../../../services/dialog-parts/create-open.js';
import { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Presence } from '../../../services/presence.js';
import { shieldFromHotkeys } from '../hotkeys.js';
import { type EditorModel, type Injector, umbracoService } from '../umbraco.js';
import type { OverlayStack } from './overlay-stack.js';
import { createPickers } from './pickers.js';

// The version keeps the view apart from that of another plugin's copy, should it ever change.
const FRAME_VIEW = 'umbraco-lit-bridge/frame-1.html';

export type OpenEditor = <Result>(
  kind: 'open' | 'contentPicker' | 'mediaPicker' | 'linkPicker',
  model: EditorModel,
  pending: PendingDialog<Result>,
) => void;

export function createDialogs(
  injector: Injector,
  { overlays, icons }: { overlays: OverlayStack; icons: Icons },
  loadModal: LoadModal,
  presence: Presence,
): Dialogs {
  const $rootScope = injector.get('$rootScope');
  const editors = umbracoService(injector, 'editorService');
  injector
    .get('$templateCache')
    .put(FRAME_VIEW, '<div ng-ref="frameSlot" ng-init="$evalAsync(model.showFrame)"></div>');

  const cancelOnNavigation = <Result>(pending: PendingDialog<Result>): void =>
    pending.onEnd($rootScope.$on('$routeChangeSuccess', pending.cancel));

  const openEditor: OpenEditor = (kind, model, pending) => {
    if (pending.signal.aborted) return;
    const isOpen = (): boolean => editors.getEditors().includes(model);
    model['close'] = pending.cancel;
    overlays.push(pending as PendingDialog<unknown>);
    editors[kind](model);
    $rootScope.$evalAsync();
    cancelOnNavigation(pending);
    // Discarding changes closes every editor without calling back.
    pending.onEnd(
      umbracoService(injector, 'eventsService').on(
        'appState.editors.close',
        () => isOpen() || pending.cancel(),
      ),
    );
    pending.onEnd(() => {
      while (isOpen()) editors.close();
      $rootScope.$evalAsync();
    });
  };

  function openOverlay(model: object, pending: PendingDialog<unknown>, resumable: boolean): void {
    if (pending.signal.aborted) return;
    // An overlay that replaces ours within one digest gets our Escape handler, so this must close that one too.
    const close = (): void =>
      pending.signal.aborted ? umbracoService(injector, 'overlayService').close() : pending.cancel();
    overlays.push(pending, { resumable, model: { ...model, close, disableBackdropClick: true } });
    cancelOnNavigation(pending);
  }

  return {
    async confirm({ headline, message, confirmLabel, cancelLabel, danger }) {
      const pending = new PendingDialog<unknown>().cancelWith(presence.signal);
      // Unlike the confirm view, the default view shows its content as text.
      const model = {
        title: headline,
        content: message,
        ...(confirmLabel ? { submitButtonLabel: confirmLabel } : { submitButtonLabelKey: 'general_confirm' }),
        ...(cancelLabel ? { closeButtonLabel: cancelLabel } : { closeButtonLabelKey: 'general_cancel' }),
        submitButtonStyle: danger ? 'danger' : 'success',
        submit: () => pending.end(true),
      };
      openOverlay(model, pending, false);
      return (await pending.result) === true;
    },

    open: createOpen(presence, loadModal, (frame, { type, size = 'small', headline }, pending) => {
      answerIconRequests(frame, icons);
      shieldFromHotkeys(frame);
      // The frame hides in a function, as Umbraco deep-copies an overlay's model.
      const showFrame = ({ frameSlot }: { frameSlot: JQLite }): void => placeFrame(frameSlot[0]!, frame);
      if (type === 'sidebar') openEditor('open', { view: FRAME_VIEW, size, showFrame }, pending);
      else openOverlay({ view: FRAME_VIEW, title: headline, hideHeader: true, showFrame }, pending, true);
    }),

    ...createPickers(injector, openEditor, presence),
  };
}

function placeFrame(slot: HTMLElement, frame: HTMLElement): void {
  const overlay = slot.closest('.umb-overlay');
  // The element has its own buttons and padding.
  overlay?.querySelector('.umb-overlay-drawer')?.classList.add('ng-hide');
  overlay?.querySelector<HTMLElement>('.umb-overlay-container')?.style.setProperty('padding', '0');
  slot.append(frame);
  focusFrame(frame);
}
