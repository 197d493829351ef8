/** A data type's settings, in the shape that Umbraco 14+ gives them. */
export interface PropertyEditorConfig extends ReadonlyArray<{
  readonly alias: string;
  readonly value: unknown;
}> {
  getValueByAlias<T = unknown>(alias: string): T | undefined;
}

/**
 * A property editor's element. To report a change, set `value` and dispatch `change` from the element.
 * The value that it is given is frozen.
 */
export interface PropertyEditorElement<Value = unknown> extends HTMLElement {
  value?: Value;
  config?: PropertyEditorConfig;
  readonly?: boolean;
  /** An empty value is refused for you. */
  mandatory?: boolean;
  mandatoryMessage?: string;
  /** The property's label. Umbraco 14 does not give it. */
  name?: string;
  /** Return false to stop publishing, and say why in `validationMessage`. */
  checkValidity?(): boolean;
  readonly validationMessage?: string;
  /** Read in place of `checkValidity`, if the element has it. */
  readonly validity?: { readonly valid: boolean };
}
