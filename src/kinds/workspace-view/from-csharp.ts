import { ADD_COMPANION } from '../../services/requests/companion.js';
import type { Declarations } from '../../tooling/model/declarations.js';
import { COMPUTED_VIEW, type CSharpCandidate, DECIDED_BY_CODE } from '../../tooling/model/old-form.js';
import { asText } from '../../tooling/read/csharp/evaluator.js';
import {
  childrenOf,
  type CSharpClass,
  descendants,
  field,
  type Node,
} from '../../tooling/read/csharp/source.js';
import { ITEM_EDITORS } from '../shared/conditions.js';
import { findSwitch } from '../shared/csharp-switches.js';
import { findAppCreations, findUserDependence } from './factory-decision.js';
import type { OldContentApp } from './old-content-app.js';
import { toShowConditions } from './to-show-conditions.js';

/** The rules for the items of each of Umbraco's interfaces that a factory may test for. */
const SHOWN_ON = new Map([
  ['IContent', ['+content/*']],
  ['IMedia', ['+media/*']],
  ['IMember', ['+member/*']],
  ['IContentBase', ['+content/*', '+media/*', '+member/*']],
  ['IContentType', ['+contentType/*']],
  ['IDictionaryItem', ['+dictionary/*']],
]);

/** Reads the content apps of a class that implements `IContentAppFactory`. */
export function readContentAppFactory(
  { type, bases, values, origin }: CSharpCandidate,
  declared: Declarations,
): OldContentApp[] {
  if (!bases.includes('IContentAppFactory')) return [];
  const { source } = values;
  const [method] = source.members(type, 'GetContentAppFor');
  const subject = field(childrenOf(field(method, 'parameters'))[0], 'name')?.text;
  const words = (method ? descendants(field(method, 'body') ?? method, 'identifier') : []).map(
    ({ text }) => text,
  );
  const createdIn = (classes: readonly CSharpClass[]): Node[] =>
    classes.flatMap(({ node }) => findAppCreations(node));
  // A factory may leave the work to a class that it is given.
  const helpers = descendants(type.node, 'parameter').flatMap((node) =>
    source.find(field(node, 'type')?.text ?? '', node).slice(0, 1),
  );
  const own = createdIn(source.lineage(type));
  const apps = (own.length > 0 ? own : createdIn(helpers))
    .map((node) => values.evaluate(node))
    .filter((app) => app instanceof Map);
  const isComputed = apps.length === 0;
  // With the companion, a flag has only to name its view.
  if (isComputed && declared.hasCompanion) apps.push(new Map());
  if (apps.length === 0)
    declared.note(
      `The content app of ${type.name} is left out: C# computes it. Declare it with --workspace-view.`,
      origin.place,
    );

  const places = [...new Set(words.flatMap((word) => SHOWN_ON.get(word) ?? []))];
  const doubt = findSwitch(values, 'IContentAppFactory') ?? findUserDependence(values);
  // "if (source is IMedia) return null" names the one place where it is not shown.
  const excludes = /\bif\s*\(\s*\w+\s+is\s+I\w+\s*\)\s*\{?\s*return\s+null/.test(method?.text ?? '');
  const isUnclear =
    !!doubt || excludes || apps.length > 1 || (places.length === 0 && words.includes(subject ?? ''));
  const isGuessed = !isComputed && !isUnclear && !!toShowConditions(places);
  const entityTypes = ITEM_EDITORS.filter(
    ({ part }) => isGuessed && (places.length === 0 || places.includes(`+${part}/*`)),
  ).map(({ entityType }) => entityType);
  const aliases = apps.map((app) => asText(app.get('Alias')));
  const views = apps.map((app) => asText(app.get('View')));

  return apps.map((app, index) => {
    // One alias may have a view for administrators and another for everyone else.
    const twins = views.filter((_, other) => aliases[other] === aliases[index]);
    const count = declared.hasCompanion ? [...new Set(twins)].indexOf(views[index]) : 0;
    const alias = (aliases[index] || type.name) + (count > 0 ? `.${count + 1}` : '');
    const factory = { alias: new Set(twins).size > 1 ? undefined : aliases[index], entityTypes };
    const weight = app.get('Weight');
    if (isGuessed && places.length > 0 && !declared.hasCompanion)
      declared.note(
        `The content app ${alias} now shows on all of ${places.join(' ')}, without any other test that its C# made. Narrow it with --workspace-view, or let its factory decide: ${ADD_COMPANION}, and wrap again.`,
        origin.place,
      );
    return {
      ...origin,
      alias,
      name: asText(app.get('Name')) || alias,
      icon: asText(app.get('Icon')),
      view: views[index] ?? COMPUTED_VIEW,
      weight: typeof weight === 'number' ? weight : 0,
      show: isUnclear ? [DECIDED_BY_CODE] : places,
      doubt,
      ...(declared.hasCompanion && { factory }),
    };
  });
}
