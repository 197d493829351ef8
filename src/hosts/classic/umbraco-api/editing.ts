import type { IFormController, IScope } from 'angular';
import type { Editing } from '../../../services/shared/editing.js';
import { Variable } from '../../../services/shared/observed.js';
import { toElementValue, toModelValue } from '../property-values.js';
import { closestScope } from '../scopes.js';
import { editedContent, type Variant } from '../services/entity.js';

export function createEditing(scope: IScope): Editing {
  const values = new Map<string, Variable<unknown>>();
  const variant = (): Variant | undefined => editedContent(scope)?.variant;
  const property = (alias: string): { value: unknown } | undefined =>
    variant()
      ?.tabs?.flatMap(({ properties }) => properties)
      .find((candidate) => candidate.alias === alias);
  const read = (alias: string): unknown => toElementValue(property(alias)?.value, {});

  function change(changes: Partial<Variant>): void {
    Object.assign(variant() ?? {}, changes, { isDirty: true });
    closestScope<{ contentForm: IFormController }>(
      scope,
      ({ contentForm }) => contentForm,
    )?.contentForm.$setDirty();
    scope.$evalAsync();
  }

  return {
    setName: (name) => change({ name }),
    value(alias) {
      if (!values.has(alias)) {
        const variable = new Variable(read(alias));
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
      // A copy, as the caller's may be frozen and AngularJS editors write to theirs.
      target.value = toModelValue(structuredClone(value));
      values.get(alias)?.set(read(alias));
      change({});
    },
  };
}
