import type { IPromise } from 'angular';
import type { ElementTypes, PropertyKind } from '../../../services/values/property-kind.js';
import type { Injector } from '../umbraco.js';
import { propertiesOf, type Scaffold } from './block-object.js';

interface ContentResource {
  getScaffoldByKey(parentId: number, key: string): IPromise<Scaffold>;
}

/** The parent that Umbraco's own block editors name when they ask for a type. */
const RECYCLE_BIN = -20;
const TYPE_KEY = /"contentTypeKey":"([\da-f-]{36})"/gi;

/** By key. A type that the server would not give has no properties, so its values stay as they are. */
const loaded = new Map<string, ReadonlyMap<string, PropertyKind>>();
const requests = new Map<string, Promise<void>>();

/** The types that `loadTypesIn` has fetched. */
export const elementTypes: ElementTypes = (key) => loaded.get(key);

/**
 * Fetches the types of the blocks that are nested in some JSON, as a block editor knows only those of its own.
 * It gives no promise if all are there.
 */
export function loadTypesIn(json: string, injector: Injector): Promise<unknown> | undefined {
  const missing = Array.from(json.matchAll(TYPE_KEY), ([, key]) => key!).filter((key) => !loaded.has(key));
  for (const key of missing) if (!requests.has(key)) requests.set(key, load(key, injector));
  return missing.length > 0 ? Promise.all(missing.map((key) => requests.get(key))) : undefined;
}

async function load(key: string, injector: Injector): Promise<void> {
  let scaffold: Scaffold | undefined;
  try {
    const request = injector.get<ContentResource>('contentResource').getScaffoldByKey(RECYCLE_BIN, key);
    // AngularJS sends nothing until its next digest.
    injector.get('$rootScope').$evalAsync();
    scaffold = await request;
  } catch {
    console.warn(
      `The element type ${key} did not load, so a view gets its blocks' values as 8-13 have them.`,
    );
  }
  loaded.set(key, new Map(propertiesOf(scaffold).map((property) => [property.alias, property])));
}
