/** Events that bubble but never leave a shadow root, so an element does not expect them from a view inside it. */
const FORM_EVENTS = ['cancel', 'change', 'close', 'reset', 'select', 'submit'];

/**
 * Sends the form events of a projected view straight to `<body>`, where old code's delegated handlers wait.
 *
 * Through the slots they would pass every element around the anchor. Umbraco would take a field's `change` for the
 * property's own (property.element.ts), and a file input's `cancel` for that of the dialog (uui-modal.element.ts).
 */
export function divertFormEvents(anchor: HTMLElement): void {
  for (const type of FORM_EVENTS) anchor.addEventListener(type, divert);
}

function divert(event: Event): void {
  if (event.composed) return;
  event.stopPropagation();
  // An event cannot skip a part of its path, so a copy that names the same target goes on.
  const copy = new Event(event.type, event);
  const { target, submitter, detail } = event as Event & Partial<SubmitEvent & CustomEvent<unknown>>;
  Object.defineProperty(Object.assign(copy, { submitter, detail }), 'target', { value: target });
  if (event.defaultPrevented) copy.preventDefault();
  if (!document.body.dispatchEvent(copy)) event.preventDefault();
}
