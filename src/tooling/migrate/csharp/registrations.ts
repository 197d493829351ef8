import { OLD_KINDS } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import type { Declarations } from '../../model/declarations.js';
import type { CSharpCandidate } from '../../model/old-form.js';
import { Evaluator } from '../../read/csharp/evaluator.js';
import {
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  hasModifier,
  shortName,
} from '../../read/csharp/source.js';
import { closeFilteredViews } from '../audiences.js';
import { addServerVariables } from './server-variables.js';

/** What Umbraco 14+ cannot run from AngularJS, by the C# that gives it away. */
const CLASSIC_ONLY = new Map([
  ['MenuRendering', 'menu item for Umbraco 8'],
  ['GridEditor', 'grid editor'],
  ['ManifestDashboard', "manifest filter's dashboard"],
  ['ManifestSection', "manifest filter's section"],
  ['ManifestContentAppDefinition', "manifest filter's content app"],
]);

/** Adds what some C# registers with Umbraco. */
export function addCSharp(declared: Declarations, sources: readonly CSharpSource[]): void {
  declared.hasCompanion = sources.some(({ companionFiles }) => companionFiles.length > 0);
  for (const source of sources) addRegistrations(declared, source);
  for (const source of sources) closeFilteredViews(declared, source);
}

function addRegistrations(declared: Declarations, source: CSharpSource): void {
  for (const type of source.classes.filter(({ node }) => !hasModifier(node, 'abstract'))) {
    const values = new Evaluator(source, type);
    const origin: CSharpCandidate['origin'] = { from: 'csharp', place: source.placeOf(type.node) };
    const bases = source.lineage(type).flatMap(({ bases }) => bases.map(shortName));
    for (const { form } of OLD_KINDS) {
      const found = ifPresent(form.inCSharp)?.read({ type, bases, values, origin }, declared) ?? [];
      declared.entriesOf(form).push(...found);
    }
    if (bases.includes('IManifestFilter')) addAssets(declared, type, values);

    for (const [name, kind] of CLASSIC_ONLY) {
      if (new RegExp(`(new |<|\\.)${name}\\b`).test(type.node.text))
        declared.note(`The ${kind} in ${type.name} stays on 8-13 only.`, origin.place);
    }
  }
  for (const root of source.roots) {
    // The companion runs the handler for signed-in users, so none of its values need be in a public file.
    if (!declared.hasCompanion) addServerVariables(declared, root, new Evaluator(source));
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

function addAssets(declared: Declarations, type: CSharpClass, values: Evaluator): void {
  for (const node of descendants(type.node, 'assignment_expression')) {
    const key = shortName(field(node, 'left'));
    if (key !== 'Scripts' && key !== 'Stylesheets') continue;
    const assets = key === 'Scripts' ? declared.scripts : declared.styles;
    const place = values.source.placeOf(node);
    const bundle = /\bBundleOptions\.(Independent|None)\b/.exec(node.parent?.text ?? '')?.[1];
    for (const url of [values.evaluate(node)].flat()) {
      if (typeof url === 'string') assets.push({ url, from: 'csharp', place, bundle });
      else
        declared.note(
          `Some ${key} of ${type.name} are left out: C# computes them. Add them with --script or --style.`,
          place,
        );
    }
  }
}
