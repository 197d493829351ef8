import type { ManifestDashboard } from '../../read/package-manifest.js';
import type { Declarations, Origin } from '../declarations.js';
import { DECIDED_BY_CODE, toShowConditions } from '../to-conditions.js';
import { addDataEditor } from './data-editors.js';
import { asText, Evaluator, type Value } from './evaluator.js';
import { findAppCreations, findUserDependence } from './factory-decision.js';
import { readFixedList } from './fixed-list.js';
import { closeFilteredViews, findSwitch } from './restrictions.js';
import { addServerVariables } from './server-variables.js';
import {
  childrenOf,
  type CSharpClass,
  CSharpSource,
  descendants,
  field,
  hasModifier,
  type Node,
  shortName,
} from './source.js';

/** What Umbraco 14+ cannot run from AngularJS, by the C# that gives it away. */
const CLASSIC_ONLY = new Map([
  ['MenuRenderingNotification', 'tree menu action'],
  ['MenuRendering', 'tree menu action'],
  ['GridEditor', 'grid editor'],
  ['ManifestDashboard', "manifest filter's dashboard"],
  ['ManifestSection', "manifest filter's section"],
  ['ManifestContentAppDefinition', "manifest filter's content app"],
]);

const ACCESS_KEYS = new Map([
  ['AccessRuleType.Grant', 'grant'],
  ['AccessRuleType.Deny', 'deny'],
  ['AccessRuleType.GrantBySection', 'grantBySection'],
]);

const SHOWN_ON = new Map([
  ['IContent', ['+content/*']],
  ['IMedia', ['+media/*']],
  ['IMember', ['+member/*']],
  ['IContentBase', ['+content/*', '+media/*', '+member/*']],
  ['IContentType', ['+contentType/*']],
  ['IDictionaryItem', ['+dictionary/*']],
]);

/** Adds what the C# under some folders registers with Umbraco. */
export async function addCSharp(declared: Declarations, folders: readonly string[]): Promise<void> {
  const sources: CSharpSource[] = [];
  for (const folder of folders)
    sources.push(await CSharpSource.read(folder, (message, place) => declared.note(message, place)));
  for (const source of sources) addRegistrations(declared, source);
  for (const source of sources) closeFilteredViews(declared, source);
}

function addRegistrations(declared: Declarations, source: CSharpSource): void {
  for (const type of source.classes.filter(({ node }) => !hasModifier(node, 'abstract'))) {
    const values = new Evaluator(source, type);
    const origin: Origin = { from: 'csharp', place: source.placeOf(type.node) };
    const bases = source.lineage(type).flatMap(({ bases }) => bases.map(shortName));
    if (bases.includes('IDashboard')) addDashboard(declared, type, values, origin);
    if (bases.includes('ISection')) addSection(declared, type, values, origin);
    if (bases.includes('IContentAppFactory')) addContentApps(declared, type, values, origin);
    if (bases.includes('IManifestFilter')) addAssets(declared, type, values);
    if (bases.includes('IDataEditor') || values.attribute(type.node, 'DataEditor'))
      addDataEditor(declared, type, values);

    const tree = values.attribute(type.node, 'Tree');
    if (tree)
      declared.note(
        `The tree ${asText(tree.listed[1]) ?? type.name} stays on 8-13 only. --dashboard can show one of its views on 14+.`,
        origin.place,
      );
    for (const [name, kind] of CLASSIC_ONLY) {
      if (new RegExp(`(new |<|\\.)${name}\\b`).test(type.node.text))
        declared.note(`The ${kind} in ${type.name} stays on 8-13 only.`, origin.place);
    }
  }
  for (const root of source.roots) {
    addServerVariables(declared, root, new Evaluator(source));
    if (
      root.hasError &&
      /IDashboard|DataEditor|IContentAppFactory|ISection|IManifestFilter|ServerVariables/.test(root.text)
    ) {
      const place = source.placeOf(descendants(root, 'ERROR')[0] ?? root);
      declared.note(
        `Part of ${place.file} could not be parsed. Check that what it registers was read.`,
        place,
      );
    }
  }
}

function addSection(declared: Declarations, type: CSharpClass, values: Evaluator, origin: Origin): void {
  const alias = asText(values.member(type, 'Alias'));
  if (alias) declared.sections.push({ ...origin, alias, name: asText(values.member(type, 'Name')) || alias });
  else declared.note(`The section ${type.name} is left out: its alias is not a constant.`, origin.place);
}

function addDashboard(declared: Declarations, type: CSharpClass, values: Evaluator, origin: Origin): void {
  const alias = asText(values.member(type, 'Alias')) || type.name;
  const sections = readFixedList(values, 'Sections') ?? [];
  const rules = readFixedList(values, 'AccessRules');
  const doubt =
    findSwitch(values, 'IDashboard') ?? (rules ? undefined : 'its AccessRules are not one fixed list');
  const weight = values.attribute(type.node, 'Weight')?.listed[0];
  if (sections.includes(undefined))
    declared.note(
      `The dashboard ${alias} is missing from a section whose alias is not a constant.`,
      origin.place,
    );
  declared.dashboards.push({
    ...origin,
    alias,
    view: asText(values.member(type, 'View')) ?? '(computed by C#)',
    sections: sections.filter((section) => typeof section === 'string'),
    weight: typeof weight === 'number' ? weight : 100,
    access: rules && !doubt ? rules.map(toAccessRule) : [{ deny: DECIDED_BY_CODE }],
    doubt,
  });
}

function toAccessRule(rule: Value): ManifestDashboard['access'][number] {
  const key = rule instanceof Map && ACCESS_KEYS.get(asText(rule.get('Type')) ?? '');
  return key ? { [key]: asText(rule.get('Value')) ?? DECIDED_BY_CODE } : { deny: DECIDED_BY_CODE };
}

function addContentApps(declared: Declarations, type: CSharpClass, values: Evaluator, origin: Origin): void {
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
  for (const app of apps) {
    const alias = asText(app.get('Alias')) || type.name;
    const weight = app.get('Weight');
    if (!isUnclear && places.length > 0 && toShowConditions(places))
      declared.note(
        `The content app ${alias} now shows on all of ${places.join(' ')}, without any other test that its C# made. Narrow it with --workspace-view.`,
        origin.place,
      );
    declared.contentApps.push({
      ...origin,
      alias,
      name: asText(app.get('Name')) || alias,
      icon: asText(app.get('Icon')),
      view: asText(app.get('View')) ?? '(computed by C#)',
      weight: typeof weight === 'number' ? weight : 0,
      show: isUnclear ? [DECIDED_BY_CODE] : places,
      doubt,
    });
  }
}

function addAssets(declared: Declarations, type: CSharpClass, values: Evaluator): void {
  for (const node of descendants(type.node, 'assignment_expression')) {
    const key = shortName(field(node, 'left'));
    const assets = key === 'Scripts' ? declared.scripts : key === 'Stylesheets' ? declared.styles : undefined;
    if (!assets) continue;
    const place = values.source.placeOf(node);
    for (const url of [values.evaluate(node)].flat()) {
      if (typeof url === 'string') assets.push({ url, from: 'csharp', place });
      else
        declared.note(
          `Some ${key} of ${type.name} are left out: C# computes them. Add them with --script or --style.`,
          place,
        );
    }
  }
}
