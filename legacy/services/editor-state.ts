import { Service } from './service.js';

/** `editorState`: the document or media item that is open. */
export class EditorState extends Service {
  #current: object | null = null;

  get current(): object | null {
    return this.#current;
  }

  set current(_: object | null) {
    throw new TypeError('editorState.current cannot be assigned. Call editorState.set.');
  }

  getCurrent(): object | null {
    return this.#current;
  }

  set(entity: object): void {
    this.#current = entity;
    this.injector.get('eventsService').emit('editorState.changed', { entity });
  }

  /** As in Umbraco, this raises no `editorState.changed`. */
  reset(): void {
    this.#current = null;
  }
}
