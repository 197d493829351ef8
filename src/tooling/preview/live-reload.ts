/** Reloads open pages through server-sent events. */
export class LiveReload {
  readonly path = '/__preview/reload';

  // Browsers allow six connections to a host, so a hidden tab lets go of its own and catches up when shown.
  readonly markup = `<script>(() => {
  let source, seen;
  const listen = () => {
    source?.close();
    if (document.hidden && seen) return;
    source = new EventSource('${this.path}');
    source.onmessage = ({ data }) => (seen ??= data) === data || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
})();</script>`;

  readonly #pages = new Set<ReadableStreamDefaultController<string>>();
  /** Starts from the clock, so that pages also reload after a restart. */
  #revision = Date.now();

  connect(): Response {
    let page: ReadableStreamDefaultController<string>;
    const events = new ReadableStream<string>({
      start: (controller): void => {
        this.#pages.add((page = controller));
        page.enqueue(this.#event);
      },
      cancel: (): void => void this.#pages.delete(page),
    });
    return new Response(events.pipeThrough(new TextEncoderStream()), {
      headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' },
    });
  }

  reload(): void {
    this.#revision++;
    for (const page of this.#pages) page.enqueue(this.#event);
  }

  get #event(): string {
    return `data: ${this.#revision}\n\n`;
  }
}
