import { VALUE_TYPES } from '../../services/values/value-types.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { isRecord } from '../../tooling/read/json.js';
import { withCamelKeys } from '../../tooling/read/letter-case.js';

/** A property editor's value type on 8-13. That of an editor with a schema of its own is known only if it says so. */
export function valueTypeOf({ meta, classic }: SourceExtension): string | undefined {
  const schema = meta['propertyEditorSchemaAlias'];
  if (typeof schema !== 'string') return undefined;
  const declared = isRecord(classic['editor']) && withCamelKeys(classic['editor'])['valueType'];
  return VALUE_TYPES[schema] ?? (typeof declared === 'string' ? declared.toUpperCase() : undefined);
}
