import { html, render } from '@umbraco-cms/backoffice/external/lit';
import type { UmbModalToken } from '@umbraco-cms/backoffice/modal';
import { requireContext } from '../../../context/request-context.js';
import { provideToken } from '../../../context/tokens.js';
import { type DialogElement, dialogsContext } from '../../../services/dialogs.js';
import { localizationContext, termOr } from '../../../services/localization.js';
import type { OpenOptions } from '../../../services/dialog-parts/create-open.js';
import { UMB_MODAL_CONTEXT } from '../tokens.js';
import { ModalContext } from './modal-context.js';

/** The alias of Umbraco's own confirm modal, the only core modal that 8-13 can show. */
export const CONFIRM_ALIAS = 'Umb.Modal.Confirm';

/** What this folder needs of Umbraco's `UmbControllerHost`: an element from which to ask for contexts. */
export interface ControllerHost {
  getHostElement(): Element;
}

/** What an opener passes. Each part overrides the token's default. */
export interface ModalArguments {
  readonly data?: object;
  readonly value?: unknown;
  readonly modal?: { readonly type?: string; readonly size?: string };
}

interface ConfirmData {
  readonly headline: string;
  /** Text or a Lit template. */
  readonly content: unknown;
  readonly color?: string;
  readonly confirmLabel?: string;
  readonly cancelLabel?: string;
}

/** Opens a modal with the dialogs service. Imitates `open` in Umbraco 17's `modal-manager.context.ts`. */
export function openModal(
  host: ControllerHost,
  token: UmbModalToken | string,
  args: ModalArguments = {},
): ModalContext {
  const defaults = typeof token === 'string' ? undefined : token;
  const context = new ModalContext(
    { ...defaults?.getDefaultData(), ...args.data },
    args.value ?? defaults?.getDefaultValue(),
  );
  const alias = String(token);
  const opener = host.getHostElement();
  const shown =
    alias === CONFIRM_ALIAS
      ? confirm(opener, context)
      : showElement(opener, alias, context, { ...defaults?.getDefaultModal(), ...args.modal });
  shown.then(
    // This has no effect on a modal that was submitted or rejected before it closed.
    () => context.reject({ type: 'close' }),
    (error: unknown) => {
      // Callers treat any rejection as the user's cancelling, so nobody else would log the error.
      console.error(error);
      context.reject(error);
    },
  );
  return context;
}

function showElement(
  opener: Element,
  alias: string,
  context: ModalContext,
  { type, size = 'small' }: NonNullable<ModalArguments['modal']>,
): Promise<unknown> {
  const options: OpenOptions = {
    type: type === 'sidebar' ? type : 'dialog',
    size: size === 'small' || size === 'medium' ? size : 'large',
    prepare(element: DialogElement<unknown, unknown>) {
      context.close = element.dialog.cancel;
      provideToken(element, UMB_MODAL_CONTEXT, context as object);
      Object.assign(element, { data: context.data, modalContext: context });
    },
  };
  return requireContext(opener, dialogsContext).open(opener, alias, options);
}

async function confirm(opener: Element, context: ModalContext): Promise<void> {
  const { headline, content, color, confirmLabel = '', cancelLabel = '' } = context.data as ConfirmData;
  const localization = requireContext(opener, localizationContext);
  const localize = (text: string): string =>
    text.replace(/#(\w+)/g, (word, key: string) => termOr(localization, key, word));
  // The confirm dialog takes text, so a template is rendered only to read its text.
  const holder = document.createElement('div');
  render(html`${typeof content === 'string' ? localize(content) : content}`, holder);
  const isConfirmed = await requireContext(opener, dialogsContext).confirm({
    headline: localize(headline),
    message: holder.textContent.trim(),
    confirmLabel: localize(confirmLabel),
    cancelLabel: localize(cancelLabel),
    danger: color === 'danger',
  });
  if (isConfirmed) context.submit();
  else context.reject();
}
