import type { IScope } from 'angular';
import type { Entity } from '../../../services/entity.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { closestScope } from '../scopes.js';

/** A property in the content editor's model. */
export interface Property {
  readonly alias: string;
  /** Nested Content makes `alias` unique on the page, and keeps the real one here. */
  readonly propertyAlias?: string;
  value: unknown;
}

/** One language of a document, or the whole of a media item or a member. */
export interface Variant {
  name?: string;
  readonly active?: boolean;
  readonly language?: { readonly culture: string } | null;
  readonly tabs?: readonly { readonly properties: readonly Property[] }[];
}

/** The content editor's model. A document has variants. Media and members are their own single variant. */
export interface Content extends Variant {
  readonly key: string;
  readonly contentTypeAlias?: string;
  readonly udi?: string | null;
  readonly variants?: readonly Variant[];
}

/**
 * Finds what is being edited through the view's scope. Umbraco's `editorState` will not do, as it holds only the
 * topmost of stacked editors (editorstate.service.js).
 */
export function editedContent(scope: IScope): { content: Content; variant: Variant } | undefined {
  const content = closestScope<{ content: Content }>(scope, ({ content }) => content?.key)?.content;
  if (!content) return undefined;
  const { variants } = content;
  if (!variants) return { content, variant: content };
  // In a split view two variants are active, so the one on the view's own side comes first.
  const side = closestScope<{ variantContent: Variant }>(scope, ({ variantContent }) => variantContent);
  const variant = side?.variantContent ?? variants.find(({ active }) => active) ?? variants[0];
  return { content, variant: variant ?? content };
}

/** The entity that is being edited around a scope, kept current until the scope ends. */
export function createEntity(scope: IScope): Observed<Entity | undefined> {
  const read = (): Entity | undefined => {
    const edited = editedContent(scope);
    if (!edited) return undefined;
    const { content, variant } = edited;
    const type = content.udi?.split('/')[2] ?? (content.variants ? 'document' : 'media');
    return { type, key: content.key, name: variant.name ?? '', culture: variant.language?.culture };
  };
  const entity = new WritableObserved(read());
  scope.$watch(read, (current) => entity.set(current), true);
  return entity;
}
