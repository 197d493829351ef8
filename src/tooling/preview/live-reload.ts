import { reloadOnChange } from '../../page/preview/reload-on-change.js';
import { browserCall } from './browser-call.js';

/** Reloads open pages through server-sent events. */
export class LiveReload {
  readonly path = '/__preview/reload';
  readonly markup = `<script>${browserCall(reloadOnChange, this.path)}</script>`;

  readonly #pages = new Set<ReadableStreamDefaultController<string>>();
  /** Starts from the clock, so that pages also reload after a restart. */
  #revision = Date.now();

  connect(): Response {
    let page: ReadableStreamDefaultController<string>;
    const events = new ReadableStream<string>({
      start: (controller): void => {
        page = controller;
        this.#pages.add(page);
        page.enqueue(this.#event);
      },
      cancel: (): void => {
        this.#pages.delete(page);
      },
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
