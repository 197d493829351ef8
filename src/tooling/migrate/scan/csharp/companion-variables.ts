import { Declarations } from '../../../model/declarations.js';
import { Evaluator } from '../../../read/csharp/evaluator.js';
import { addServerVariables } from '../../csharp/server-variables.js';
import type { OldPlugin } from '../../old-plugin.js';

/** The server variables that the companion will serve, as far as the C# shows them. */
export interface CompanionVariables {
  readonly values: object;
  /** The paths of those whose values only the running site knows. */
  readonly computed: readonly string[];
  /** Some handler runs, so it may set more than was seen. */
  readonly hasHandler: boolean;
}

/** With a companion, "wrap" keeps the variables out of its files, so the scan reads them for itself. */
export function readCompanionVariables({ csharp, declared }: OldPlugin): CompanionVariables {
  const found = new Declarations();
  const sources = declared.hasCompanion ? csharp : [];
  for (const source of sources)
    for (const root of source.roots) addServerVariables(found, root, new Evaluator(source));
  return {
    values: found.serverVariables,
    computed: [...found.computedVariables.keys()],
    hasHandler: sources.some(({ roots }) =>
      roots.some(({ text }) => text.includes('ServerVariablesParsingNotification')),
    ),
  };
}
