const TYPES = [
  'change',
  'click',
  'dblclick',
  'input',
  'keydown',
  'keypress',
  'keyup',
  'mousedown',
  'mouseup',
  'submit',
];

let latest: WeakRef<Event> | undefined;
let isInstalled = false;

/** Handlers often use the global `event`, which a browser leaves empty for a listener in a shadow root. */
export function exposeCurrentEvent(view: ShadowRoot): void {
  for (const type of TYPES)
    view.addEventListener(type, (event) => (latest = new WeakRef(event)), { capture: true });
  if (isInstalled) return;
  isInstalled = true;
  const before = Object.getOwnPropertyDescriptor(window, 'event');
  // An event has a phase only while it is being dispatched.
  const get = (): unknown =>
    before?.get?.call(window) ?? (latest?.deref()?.eventPhase ? latest.deref() : undefined);
  if (before?.get) Object.defineProperty(window, 'event', { ...before, get });
}
