import { SUCCESSORS } from './successors.js';
import { type Change, lastName, type RemovalTable } from './table.js';

const OR = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** What a report calls a change, such as `IContentService.SaveAndPublish()`. */
export function nameChange({ kind, owner, name, parameters }: Change): string {
  if (kind === 'namespace') return `namespace ${owner}`;
  if (kind === 'type') return name;
  const type = /\.(Constants\..*)/.exec(owner)?.[1] ?? lastName(owner);
  if (kind === 'sealed') return `deriving from ${type}`;
  if (kind === 'abstract') return `new ${type}`;
  if (kind === 'generic') return `${type} without type arguments`;

  const list = parameters
    ? `(${parameters
        .filter((word) => word !== '*')
        .join(', ')
        .replace(/lambda\d/g, '… => …')})`
    : '';
  if (kind === 'needs') return `${type} without ${name}${list}`;
  if (kind === 'override') return `override ${type}.${name}${list}`;
  if (name.endsWith('=')) return `setting ${type}.${name.slice(0, -1)}`;
  const member = name === 'new' ? `new ${type}` : `${type}.${name}`;
  if (!parameters?.length || parameters.some((word) => word !== '_')) return member + list;
  return `${member}() with ${parameters.length} argument${parameters.length > 1 ? 's' : ''}`;
}

/** What to use in place of something that Umbraco changed. */
export function findSuccessor(change: Change, table: RemovalTable): string {
  const { kind, owner, name, successors, parameters } = change;
  if (kind === 'needs') return 'Add the members that the type now asks for.';
  if (kind === 'sealed') return 'It is sealed. Wrap it, or implement its interface.';

  const fullName = name ? `${owner}.${name}` : owner;
  const written = SUCCESSORS.find(([pattern]) => pattern.test(fullName))?.[1];
  if (written) return written;
  if (successors[0]?.startsWith('@'))
    return `A type of that name is in ${OR.format(successors.map((home) => home.slice(1)))}.`;
  if (successors.length > 0) return `Use ${OR.format(successors)}.`;
  const overloads = (table.kept.get(owner)?.overloads ?? [])
    .filter((overload) => overload.startsWith(`${name}(`))
    .map((overload) => overload.slice(name.length).replaceAll(',', ', '));
  if (overloads.length > 0) return `On 18 its parameters are ${OR.format(overloads)}.`;
  if (kind === 'abstract') return 'It is abstract. Make one of the classes that derive from it.';
  if (kind === 'generic') return 'It now takes type arguments.';
  if (kind === 'namespace') return 'Delete the using line, once nothing in the file needs it.';
  if (parameters && parameters[0] !== '*' && kind !== 'override') return 'Use one of its other overloads.';
  return 'No successor is known.';
}
