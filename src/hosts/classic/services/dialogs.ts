import type { Dialogs } from '../../../services/dialogs.js';
import type { Icons } from '../../../services/icons.js';
import { answerIconRequests } from '../../../services/icon-requests.js';
import { createOpen, type LoadModal } from '../../../services/dialog-parts/create-open.js';
import { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Presence } from '../../../services/presence.js';
import { shieldFromHotkeys } from '../hotkeys.js';
import { type Injector, umbracoService } from '../umbraco.js';
import type { OverlayStack } from './overlay-stack.js';
import { createPickers, type OpenEditor } from './pickers.js';

// Every copy of this library shares `$templateCache`. Raise the number when the template changes.
const FRAME_VIEW = 'umbraco-lit-bridge/frame-1.html';

/** One root's dialogs. A sidebar is an infinite editor, and a centred dialog is an overlay. */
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

  function cancelOnNavigation<Result>(pending: PendingDialog<Result>): void {
    const stopListening = $rootScope.$on('$routeChangeSuccess', pending.cancel);
    pending.onEnd(stopListening);
  }

  const openEditor: OpenEditor = (kind, model, pending) => {
    if (pending.signal.aborted) return;
    const isOpen = (): boolean => editors.getEditors().includes(model);
    model['close'] = pending.cancel;
    overlays.push(pending as PendingDialog<unknown>);
    editors[kind](model);
    $rootScope.$evalAsync();
    cancelOnNavigation(pending);
    // Discarding changes closes every editor, and calls none of their callbacks (editor.service.js).
    const stopListening = umbracoService(injector, 'eventsService').on('appState.editors.close', () => {
      if (!isOpen()) pending.cancel();
    });
    pending.onEnd(stopListening);
    pending.onEnd(() => {
      while (isOpen()) editors.close();
      $rootScope.$evalAsync();
    });
  };

  function openOverlay(
    model: object,
    pending: PendingDialog<unknown>,
    { resumable }: { resumable: boolean },
  ): void {
    if (pending.signal.aborted) return;
    // When another overlay replaces ours within one digest, Escape on it still calls our `close`
    // (umboverlay.directive.js). Ours has ended by then, so it is the other one that has to be closed.
    const close = (): void => {
      if (pending.signal.aborted) umbracoService(injector, 'overlayService').close();
      else pending.cancel();
    };
    overlays.push(pending, { resumable, model: { ...model, close, disableBackdropClick: true } });
    cancelOnNavigation(pending);
  }

  return {
    async confirm({ headline, message, confirmLabel, cancelLabel, danger }) {
      const pending = new PendingDialog<unknown>().cancelWith(presence.signal);
      // The view of `overlayService.confirm` shows content as HTML, and the default view as text (overlay.service.js).
      const model = {
        title: headline,
        content: message,
        ...(confirmLabel ? { submitButtonLabel: confirmLabel } : { submitButtonLabelKey: 'general_confirm' }),
        ...(cancelLabel ? { closeButtonLabel: cancelLabel } : { closeButtonLabelKey: 'general_cancel' }),
        submitButtonStyle: danger ? 'danger' : 'success',
        submit: () => pending.end(true),
      };
      openOverlay(model, pending, { resumable: false });
      return (await pending.result) === true;
    },

    open: createOpen(presence, loadModal, (frame, { type, size = 'small', headline }, pending) => {
      answerIconRequests(frame, icons);
      shieldFromHotkeys(frame);
      frame.addEventListener('keydown', keepKeyFromUmbraco);
      // Umbraco deep-copies an overlay's model (umboverlay.directive.js). So the model holds a function that places
      // the frame, and not the frame itself.
      const showFrame = ({ frameSlot }: { frameSlot: JQLite }): void => placeFrame(frameSlot[0]!, frame);
      if (type === 'sidebar') openEditor('open', { view: FRAME_VIEW, size, showFrame }, pending);
      else
        openOverlay({ view: FRAME_VIEW, title: headline, hideHeader: true, showFrame }, pending, {
          resumable: true,
        });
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

/** Umbraco 8-13 cannot see into shadow roots: they would submit on any Enter, and skip everything on Tab. */
function keepKeyFromUmbraco(event: KeyboardEvent): void {
  if (event.key === 'Enter' || event.key === 'Tab') event.stopPropagation();
}
