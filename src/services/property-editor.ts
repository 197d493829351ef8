/** A data type's settings, in the shape that Umbraco 14+ gives them. */
export interface PropertyEditorConfig extends ReadonlyArray<{
  readonly alias: string;
  readonly value: unknown;
}> {
  /**
   * Reads one setting.
   *
   * @param alias - The setting's alias in the manifest.
   * @returns Its value or its default, or `undefined` if it has neither. `T` is your claim, and is not checked.
   */
  getValueByAlias<T = unknown>(alias: string): T | undefined;
}

/**
 * A property editor's element. To report a change, set `value` and dispatch `change` from the element.
 *
 * @example
 * ```ts
 * class Rating extends LitElement implements PropertyEditorElement<number> {
 *   static properties = { value: { type: Number } };
 *   declare value?: number;
 *
 *   rate(stars: number) {
 *     this.value = stars;
 *     this.dispatchEvent(new Event('change'));
 *   }
 * }
 * ```
 */
export interface PropertyEditorElement<Value = unknown> extends HTMLElement {
  /** The property's value, or `undefined` if it has none. It is frozen, so replace it to change it. */
  value?: Value;
  /** The data type's settings. */
  config?: PropertyEditorConfig;
  /** Whether the user may only look. Changes are then ignored. */
  readonly?: boolean;
  /** Whether the property needs a value. An empty one is refused for you. */
  mandatory?: boolean;
  /** The document type's own text for a missing value. */
  mandatoryMessage?: string;
  /** The property's label. Umbraco 14 does not give it. */
  name?: string;
  /** Return false to stop publishing, and say why in `validationMessage`. */
  checkValidity?(): boolean;
  /** What the user is told while the value is invalid. */
  readonly validationMessage?: string;
  /** Read in place of `checkValidity`, if the element has it. */
  readonly validity?: { readonly valid: boolean };
}
