import type { IFormController, IScope } from 'angular';
import type { Editing, Properties } from '../../../services/editing/editing.js';
import { WritableObserved } from '../../../services/observed.js';
import { frozenCopy } from '../../shared/property-values.js';
import { closestScope } from '../scopes.js';
import { type Content, editedContent, type Property, type Variant } from '../services/entity.js';

/** A block editor keeps its block in `vm.model`, and Nested Content in `model`. */
interface BlockScope {
  readonly vm?: { readonly model?: Content };
  readonly model?: Content;
  readonly content?: Content;
}

const blockIn = ({ vm, model }: BlockScope): Variant | undefined =>
  vm?.model?.variants?.[0] ?? model?.variants?.[0];

/** Lets Umbraco's contexts read and change the item that is open around a scope, or the block that it is in. */
export function createEditing(scope: IScope): Editing {
  const variant = (): Variant | undefined => editedContent(scope)?.variant;

  function makeDirty(formName: 'contentForm' | 'propertyForm'): void {
    type Forms = Record<typeof formName, IFormController>;
    closestScope<Forms>(scope, (forms) => forms[formName])?.[formName].$setDirty();
    scope.$evalAsync();
  }

  function change(changes?: Partial<Variant>): void {
    Object.assign(variant() ?? {}, changes, { isDirty: true });
    makeDirty('contentForm');
  }

  const ofEntity = createProperties(scope, variant, change);
  // The search ends at the item's own editor, which may have been opened from another item's block.
  const owner = closestScope<BlockScope>(scope, (around) => blockIn(around) ?? around.content?.key);
  return {
    setName: (name) => change({ name }),
    ofEntity,
    nearest:
      owner && blockIn(owner)
        ? createProperties(
            scope,
            () => blockIn(owner),
            () => makeDirty('propertyForm'),
          )
        : ofEntity,
  };
}

function createProperties(scope: IScope, owner: () => Variant | undefined, onChange: () => void): Properties {
  const values = new Map<string, WritableObserved<unknown>>();
  const property = (wanted: string): Property | undefined =>
    owner()
      ?.tabs?.flatMap(({ properties }) => properties)
      .find(({ alias, propertyAlias = alias }) => propertyAlias === wanted);
  const read = (alias: string): unknown => frozenCopy(property(alias)?.value);

  return {
    value(alias) {
      if (!values.has(alias)) {
        const variable = new WritableObserved(read(alias));
        values.set(alias, variable);
        scope.$watch(
          () => property(alias)?.value,
          () => variable.set(read(alias)),
          true,
        );
      }
      return values.get(alias)!;
    },
    setValue(alias, value) {
      const target = property(alias);
      if (!target)
        throw new Error(`There is no property "${alias}" here. Check its alias in the document type.`);
      // The property may be another plugin's, so Umbraco saves this as it would any other value.
      target.value = JSON.parse(JSON.stringify(value ?? null));
      values.get(alias)?.set(read(alias));
      onChange();
    },
  };
}
