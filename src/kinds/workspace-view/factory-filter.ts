/** The settings of the condition that asks a content app's factory. */
export interface FactoryFilter {
  /** The content app's alias or, where C# computes that, the end of its view's path. */
  readonly match: string;
  /** The entity types on which everyone sees the view while the server has no companion. */
  readonly withoutCompanion?: readonly string[];
}
