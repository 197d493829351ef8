import type { Dialogs } from '../../../services/dialogs.js';
import type { Icons } from '../../../services/icons.js';
import { answerIconRequests } from '../../../services/backoffice-services.js';
import {
  createOpen,
  Ending,
  focusFrame,
  type LoadModal,
} from '../../../services/dialog-parts/dialog-frame.js';
import type { Presence } from '../../../services/presence.js';
import { shieldFromHotkeys } from '../hotkeys.js';
import { type EditorModel, type Injector, umbracoService } from '../umbraco.js';
import type { Overlays } from './overlays.js';
import { createPickers } from './pickers.js';

// The version keeps the view apart from that of another plugin's copy, should it ever change.
const FRAME_VIEW = 'umbraco-lit-bridge/frame-1.html';

export type OpenEditor = <Result>(
  kind: 'open' | 'contentPicker' | 'mediaPicker' | 'linkPicker',
  model: EditorModel,
  ending: Ending<Result>,
) => void;

export function createDialogs(
  injector: Injector,
  { overlays, icons }: { overlays: Overlays; icons: Icons },
  loadModal: LoadModal,
  presence: Presence,
): Dialogs {
  const $rootScope = injector.get('$rootScope');
  const editors = umbracoService(injector, 'editorService');
  injector
    .get('$templateCache')
    .put(FRAME_VIEW, '<div ng-ref="frameSlot" ng-init="$evalAsync(model.showFrame)"></div>');

  const cancelOnNavigation = <Result>(ending: Ending<Result>): void =>
    ending.onEnd($rootScope.$on('$routeChangeSuccess', ending.cancel));

  const openEditor: OpenEditor = (kind, model, ending) => {
    if (ending.signal.aborted) return;
    const isOpen = (): boolean => editors.getEditors().includes(model);
    model['close'] = ending.cancel;
    overlays.push(ending as Ending<unknown>);
    editors[kind](model);
    $rootScope.$evalAsync();
    cancelOnNavigation(ending);
    // Discarding changes closes every editor without calling back.
    ending.onEnd(
      umbracoService(injector, 'eventsService').on(
        'appState.editors.close',
        () => isOpen() || ending.cancel(),
      ),
    );
    ending.onEnd(() => {
      while (isOpen()) editors.close();
      $rootScope.$evalAsync();
    });
  };

  function openOverlay(model: object, ending: Ending<unknown>, resumable: boolean): void {
    if (ending.signal.aborted) return;
    // An overlay that replaces ours within one digest gets our Escape handler, so this must close that one too.
    const close = (): void =>
      ending.signal.aborted ? umbracoService(injector, 'overlayService').close() : ending.cancel();
    overlays.push(ending, { resumable, model: { ...model, close, disableBackdropClick: true } });
    cancelOnNavigation(ending);
  }

  return {
    async confirm({ headline, message, confirmLabel, cancelLabel, danger }) {
      const ending = new Ending<unknown>().cancelWith(presence.signal);
      // Unlike the confirm view, the default view shows its content as text.
      const model = {
        title: headline,
        content: message,
        ...(confirmLabel ? { submitButtonLabel: confirmLabel } : { submitButtonLabelKey: 'general_confirm' }),
        ...(cancelLabel ? { closeButtonLabel: cancelLabel } : { closeButtonLabelKey: 'general_cancel' }),
        submitButtonStyle: danger ? 'danger' : 'success',
        submit: () => ending.end(true),
      };
      openOverlay(model, ending, false);
      return (await ending.result) === true;
    },

    open: createOpen(presence, loadModal, (frame, { type, size = 'small', headline }, ending) => {
      answerIconRequests(frame, icons);
      shieldFromHotkeys(frame);
      // The frame hides in a function, as Umbraco deep-copies an overlay's model.
      const showFrame = ({ frameSlot }: { frameSlot: JQLite }): void => placeFrame(frameSlot[0]!, frame);
      if (type === 'sidebar') openEditor('open', { view: FRAME_VIEW, size, showFrame }, ending);
      else openOverlay({ view: FRAME_VIEW, title: headline, hideHeader: true, showFrame }, ending, true);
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
