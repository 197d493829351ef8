import { Service } from './service.js';

/** `eventsService`: events for the whole backoffice, on the root scope. */
export class EventsService extends Service {
  /** Synchronous, and starts no digest. */
  emit(name: string, args?: unknown): void {
    this.injector.get('$rootScope').$emit(name, args);
  }

  on<Args>(name: string, listener: (event: unknown, args: Args) => void): () => void {
    return this.injector.get('$rootScope').$on(name, listener);
  }

  unsubscribe(stop?: () => void): void {
    stop?.();
  }
}
