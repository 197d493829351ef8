import type { IScope } from 'angular';
import { UnsupportedError } from '../../../compat/angular/unsupported-error.js';
import { messageOf } from '../../../dom/problem.js';
import { type BlockPart, toJson } from './block-part.js';
import { isReadOnly, type NewValue, storeValue } from './store-value.js';
import type { BlockContexts } from './umbraco-blocks.js';

/** A block's content and, if it has any, its settings. */
export type BlockParts = ReadonlyMap<NewValue['part'], BlockPart>;

const ON_SCOPE = { Content: 'block.data', Settings: 'block.settingsData' };

/** A page has many blocks with one view. */
const warnings = new Set<string>();

/**
 * Stores what a view writes into its block, but only in answer to the user. Many views fill in defaults or tidy a
 * value as they start, and merely showing a block must not change it.
 */
export class BlockWrites {
  readonly #scope: IScope;
  readonly #parts: BlockParts;
  readonly #contexts: BlockContexts;
  readonly #layout: object;
  #stopWatching: (() => void) | undefined;

  constructor(scope: IScope, parts: BlockParts, layout: object, contexts: BlockContexts) {
    this.#scope = scope;
    this.#parts = parts;
    this.#layout = layout;
    this.#contexts = contexts;
  }

  /** Leaves what the view has written so far unstored, and says so in the console. */
  passOver(view: string): void {
    if (this.#stopWatching) return;
    for (const [name, part] of this.#parts) {
      for (const alias of part.settle()) {
        const warning = `${view} changes ${ON_SCOPE[name]}.${alias} by itself. That is shown, but not stored.`;
        if (!warnings.has(warning)) console.warn(warning);
        warnings.add(warning);
      }
    }
  }

  /** The user has touched the view, so what it writes from now on is stored. */
  start(view: string): void {
    if (this.#stopWatching) return;
    this.passOver(view);
    const data = Array.from(this.#parts.values(), (part) => part.data);
    const layout = toJson(this.#layout);
    this.#stopWatching = this.#scope.$watch(
      () => toJson([data, this.#layout]),
      () => this.#store(toJson(this.#layout) !== layout),
    );
  }

  /** Until the user touches the view again, what it writes is its own doing. */
  stop(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** Stores what the view has just written, and then stops. */
  finish(): void {
    try {
      if (this.#stopWatching) this.#store(false);
    } finally {
      this.stop();
    }
  }

  #store(hasMoved: boolean): void {
    const refusals = [...this.#parts].flatMap(([name, part]) =>
      part.settle().flatMap((alias) => this.#storeOne(name, part, alias) ?? []),
    );
    if (hasMoved) refusals.push(new UnsupportedError('Changing block.layout', 'The change is not stored.'));
    // AngularJS reports it, and the view then shows it.
    if (refusals.length > 0) throw refusals[0];
  }

  /** Gives the reason for a refusal. The view then has the stored value again, so that it shows what will be saved. */
  #storeOne(name: NewValue['part'], part: BlockPart, alias: string): UnsupportedError | undefined {
    try {
      if (isReadOnly(this.#contexts)) throw new TypeError('The block is read-only.');
      part.write(alias, (value, property) =>
        storeValue(this.#contexts, { part: name, alias, property, value }),
      );
      return undefined;
    } catch (error) {
      part.restore(alias);
      return new UnsupportedError(
        `This change to ${ON_SCOPE[name]}.${alias}`,
        `${messageOf(error)} The stored value is unchanged.`,
      );
    }
  }
}
