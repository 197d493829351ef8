// What the block editors of Umbraco 8.7-13 put on the scope of a block's view.
import type { IFormController, IScope } from 'angular';
import type { PropertyKind } from '../../../services/values/property-kind.js';

/** A property of an element type, with the value that its editor would get. */
export interface BlockProperty extends PropertyKind {
  readonly alias: string;
  value: unknown;
}

/** An element type as the server describes it. A block has its own copies, with its values in them. */
export interface Scaffold {
  readonly contentTypeKey: string;
  readonly contentTypeAlias: string;
  readonly contentTypeName: string;
  readonly icon?: string;
  readonly variants: readonly {
    readonly tabs: readonly { readonly properties: readonly BlockProperty[] }[];
  }[];
}

/** `block`. Once it has been deleted or replaced, it has no `config`, and no other data either. */
export interface BlockObject {
  readonly config: { readonly forceHideContentEditorInOverlay?: boolean };
  readonly content: Scaffold;
  readonly settings?: Scaffold | null;
  readonly data: Record<string, unknown>;
  readonly settingsData?: Record<string, unknown>;
  readonly layout: { readonly contentUdi: string };
  readonly label: string;
  hideContentInOverlay?: boolean;
  edit(): void;
  editSettings(): void;
  requestDelete(): void;
  delete(): void;
}

/** The scope of a block's view. */
export interface BlockScope extends IScope {
  /** In a rich text, a save replaces it. */
  readonly block: BlockObject;
  readonly api: { readonly readonly?: boolean };
  readonly index: number;
  readonly parentForm?: IFormController;
  /** In a rich text, this is the block's form and `parentForm` is the property's. */
  readonly model?: { readonly blockForm?: IFormController };
}

/** The properties in all of an element type's groups. */
export const propertiesOf = (scaffold: Scaffold | null | undefined): BlockProperty[] =>
  scaffold?.variants[0]?.tabs.flatMap(({ properties }) => properties) ?? [];

/** The form that has a block's errors. */
export const formOf = ({ model, parentForm }: BlockScope): IFormController | undefined =>
  model?.blockForm ?? parentForm;
