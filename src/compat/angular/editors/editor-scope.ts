import type { IScope } from 'angular';
import type { PropertyModel } from '../directives/edited-value.js';
import type { PropertyController } from '../directives/properties.js';

/** What `umb-property-editor` gives one of Umbraco's own editors. `editor` is for what its template needs besides. */
export interface EditorScope extends IScope {
  readonly model: PropertyModel;
  readonly umbProperty: PropertyController | null;
  editor: object;
}
