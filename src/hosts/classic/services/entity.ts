import type { IScope } from 'angular';
import type { Entity } from '../../../services/entity.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { closestScope } from '../scopes.js';

export interface Property {
  readonly alias: string;
  /** Nested Content makes `alias` unique on the page, and keeps the real one here. */
  readonly propertyAlias?: string;
  value: unknown;
}

export interface Variant {
  name?: string;
  readonly active?: boolean;
  readonly language?: { readonly culture: string } | null;
  readonly tabs?: readonly { readonly properties: readonly Property[] }[];
}

/** A document has variants. Media and members are their own single variant. */
export interface Content extends Variant {
  readonly key: string;
  readonly contentTypeAlias?: string;
  readonly udi?: string | null;
  readonly variants?: readonly Variant[];
}

/** Finds what is being edited through the view's scope. `editorState` knows only the topmost of stacked editors. */
export function editedContent(scope: IScope): { content: Content; variant: Variant } | undefined {
  const content = closestScope<{ content: Content }>(scope, ({ content }) => content?.key)?.content;
  if (!content) return undefined;
  const { variants } = content;
  // In a split view, two variants are active.
  const own = closestScope<{ variantContent: Variant }>(
    scope,
    ({ variantContent }) => variantContent,
  )?.variantContent;
  const variant = variants && (own ?? variants.find(({ active }) => active) ?? variants[0]);
  return { content, variant: variant ?? content };
}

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
