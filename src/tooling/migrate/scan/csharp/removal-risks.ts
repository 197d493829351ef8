import { argumentsOf, calledName } from '../../../read/csharp/evaluator.js';
import { descendants, field, type Node, shortName, typeArguments } from '../../../read/csharp/source.js';
import type { BuiltFile } from '../../removed/built-file.js';
import { COMPANION_TYPES } from '../../removed/covered.js';
import { splitAccess } from '../../removed/expression-types.js';
import type { RiskFinding } from './risks.js';

const COLLECTION = /\b(Dashboard|Section|ContentApp)(s\(\)|(Factory)?CollectionBuilder>)/;

/** The classes that stand for Umbraco's own dashboards, sections and content apps. */
const UMBRACOS = new Set(
  Object.entries(COMPANION_TYPES).flatMap(([space, names]) =>
    /\.(Dashboards|Sections|ContentApps)$/.test(space) ? names.map((name) => `${space}.${name}`) : [],
  ),
);

/** Finds where a composer takes away one of Umbraco's own dashboards, sections or content apps. */
export function findRemovalRisks(file: BuiltFile): RiskFinding[] {
  return file.find('invocation_expression').flatMap((call): RiskFinding[] => {
    const method = calledName(call);
    const access = /^(Remove|Replace|Clear)$/.test(method) && splitAccess(field(call, 'function'));
    if (!access) return [];
    const found = (message: string): RiskFinding[] => [
      { kind: 'removed-view', message, ...file.placeOf(access.name) },
    ];
    if (method === 'Clear') {
      const collection = COLLECTION.exec(access.owner.text)?.[1];
      return collection
        ? found(`All of Umbraco's ${collection.replace('ContentApp', 'content app').toLowerCase()}s`)
        : [];
    }
    const [type] = [...typeArguments(access.name), ...argumentsOf(call).flatMap(listNamedTypes)];
    const fullName = type && file.resolve(type.text, type, (name) => UMBRACOS.has(name));
    return fullName && UMBRACOS.has(fullName) ? found(shortName(type)) : [];
  });
}

const listNamedTypes = (argument: Node): Node[] =>
  descendants(argument, 'typeof_expression').flatMap((node) => field(node, 'type') ?? []);
