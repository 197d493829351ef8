import {
  isBlockEditor,
  isRichText,
  toClassicShape,
  toModernShape,
} from '../../../services/values/core-values.js';
import { OLD_MEDIA_PICKER } from '../../../services/values/core-shapes.js';
import { stringifyIfJson } from '../../../services/values/json-text.js';
import type { ElementTypes, Variant } from '../../../services/values/property-kind.js';
import type { ElementProperty, ElementType } from './element-types.js';
import type { Values } from './umbraco-blocks.js';

/** A value as JSON, without the notes that AngularJS leaves in what it repeats. */
export const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (key, part: unknown) => (key.startsWith('$$') ? undefined : part));

/** Umbraco freezes what it hands out, and a view may write to what it gets. */
const copyOf = (json: string | undefined): unknown => json && JSON.parse(json);

/** What a `BlockPart` needs to convert values. */
export interface Shaping {
  readonly types: ElementTypes;
  variant(): Variant;
}

/** A block's content or its settings: the flat object that an old view reads, beside what Umbraco holds. */
export class BlockPart {
  /** The view's `block.data` or `block.settingsData`. It stays the same object, as views keep it. */
  readonly data: Record<string, unknown>;
  readonly type: ElementType;
  readonly #shaping: Shaping;
  /** What Umbraco holds, by alias and as JSON. */
  readonly #held = new Map<string, string | undefined>();
  /** What `data` had when `settle` last ran, in the same way. */
  readonly #settled = new Map<string, string | undefined>();

  constructor(identity: { udi: string; contentTypeKey: string }, type: ElementType, shaping: Shaping) {
    this.data = { ...identity };
    this.type = type;
    this.#shaping = shaping;
  }

  /** Takes Umbraco's values, and says whether any was new. */
  receive(values: Values): boolean {
    const changed = [...this.type.properties.keys()].filter(
      (alias) => !this.#held.has(alias) || this.#held.get(alias) !== JSON.stringify(values[alias]),
    );
    for (const alias of changed) {
      this.#held.set(alias, JSON.stringify(values[alias]));
      this.restore(alias);
    }
    return changed.length > 0;
  }

  /** Gives the view what Umbraco holds for a property. */
  restore(alias: string): void {
    const { types, variant } = this.#shaping;
    this.data[alias] = toClassicShape(
      copyOf(this.#held.get(alias)),
      this.#propertyOf(alias),
      types,
      variant(),
    );
    this.#settled.set(alias, toJson(this.data[alias]));
  }

  /** Gives the aliases of the properties that the view has changed since the last call. */
  settle(): string[] {
    const changed = [...this.#settled].filter(([alias, json]) => json !== toJson(this.data[alias]));
    for (const [alias] of changed) this.#settled.set(alias, toJson(this.data[alias]));
    return changed.map(([alias]) => alias);
  }

  /**
   * Hands the view's value of a property to `store`, in the shape of 14+.
   * @throws TypeError, which says why that cannot be done without loss.
   */
  write(alias: string, store: (value: unknown, property: ElementProperty) => void): void {
    const value = this.#toModern(alias);
    store(value, this.#propertyOf(alias));
    this.#held.set(alias, JSON.stringify(value));
  }

  #toModern(alias: string): unknown {
    const property = this.#propertyOf(alias);
    const { types, variant } = this.#shaping;
    const held = copyOf(this.#held.get(alias));
    const written = copyOf(toJson(this.data[alias]));
    // The old shapes have no room for other languages' values, nor for crops.
    if (isBlockEditor(property)) throw new TypeError('It holds other blocks.');
    if (property.editor === OLD_MEDIA_PICKER) throw new TypeError('Its old form would drop the crops.');

    const value = toModernShape(written, property, types);
    if (isRichText(property)) {
      const blocksIn = (richText: unknown): unknown => (richText as { blocks?: unknown } | null)?.blocks;
      const shown = toJson(blocksIn(toClassicShape(held, property, types, variant())));
      if (blocksIn(written) && toJson(blocksIn(written)) !== shown)
        throw new TypeError('The blocks in its text have changed.');
      const text = (value ?? toModernShape({}, property, types)) as object;
      return { ...text, blocks: blocksIn(held) ?? blocksIn(text) };
    }
    // The server would store the name of a .NET type for a list (DataValueEditor.cs).
    return property.editor === 'Umbraco.Plain.String' ? stringifyIfJson(value) : value;
  }

  #propertyOf(alias: string): ElementProperty {
    return this.type.properties.get(alias)!;
  }
}
