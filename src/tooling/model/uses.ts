import type { FilePlace } from '../read/file-place.js';

/** What a plugin registers by name, and other code asks for by name. */
export type DefinitionKind = 'controller' | 'service' | 'directive' | 'filter' | 'module' | 'template';

/** Something that a view or a script relies on. The readers only collect these; `Judge` says what they mean. */
export interface Use extends Required<FilePlace> {
  readonly kind:
    | 'controller'
    | 'service'
    /** `name` is the service's member, and `owner` the service. */
    | 'member'
    /** A service goes where its members cannot be followed. */
    | 'escape'
    | 'element'
    /** `owner` is the element's tag, then its other attributes, with spaces between. */
    | 'attribute'
    | 'filter'
    | 'module'
    | 'view'
    | 'asset'
    | 'route'
    | 'endpoint'
    | 'serverVariable'
    /** `name` is a path, such as `Utilities.copy`. */
    | 'global'
    | 'stringMethod'
    | 'event'
    /** `name` is a member by which an item is known, such as `id` or `udi`. */
    | 'identifier'
    /**
     * `name` is a path from the view's scope, such as `block.data.title`, and `owner` a `ScopeAccess`. A path whose
     * start is not known to be the scope begins with `UNKNOWN`.
     */
    | 'scope'
    /** `name` says what Umbraco 14+ lacks for any view. */
    | 'lack'
    /** `name` says why the file cannot be read. */
    | 'fault'
    /** `name` says what cannot be known without running the plugin. */
    | 'doubt';
  readonly name: string;
  readonly owner?: string;
}

/** What is done with a path from the scope. `passed` is for one that goes where it cannot be followed. */
export type ScopeAccess = 'read' | 'written' | 'written at start' | 'passed' | 'kept by its name';

/** The `owner` of a doubt that holds only for a view whose scope inherits from the old backoffice's. */
export const OUTER_SCOPE = 'outer scope';

/** A part of the plugin, which a view needs as a whole or not at all. */
export interface Part {
  readonly file: string;
  readonly lines: number;
  readonly uses: readonly Use[];
}

/** A part that is registered under a name, such as a controller. */
export interface Definition extends Part {
  readonly kind: DefinitionKind;
  readonly name: string;
}

/** Stands for the part of a text that is known only at run time. */
export const UNKNOWN = '\u2026';

/** The members by which an item is known. */
export const IDENTIFIERS: readonly string[] = ['id', 'parentId', 'key', 'udi'];

/** The one form of a directive's name, whether a script or a view spells it. */
export const toDashed = (name: string): string =>
  name
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()
    .replace(/^(x|data)[:_-]/, '')
    .replace(/[:_-]+/g, '-');
