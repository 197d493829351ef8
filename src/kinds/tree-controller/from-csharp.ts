import type { Declarations } from '../../tooling/model/declarations.js';
import type { CSharpCandidate } from '../../tooling/model/old-form.js';
import { asText, type Value } from '../../tooling/read/csharp/evaluator.js';
import { TREE_USES } from '../../tooling/read/csharp/literals.js';
import type { OldTree } from './old-tree.js';

/** Reads a class that has a `[Tree]`. Umbraco does not look for that attribute on base classes. */
export function readTreeClass(candidate: CSharpCandidate, declared: Declarations): OldTree[] {
  const { type, values, origin } = candidate;
  const attribute = values.attribute(type.node, 'Tree');
  if (!attribute || candidate.bases.length === 0) return [];
  const { listed, named } = attribute;
  const [section, alias] = ['sectionalias', 'treealias'].map((name) =>
    asText(named.has(name) ? named.get(name) : listed.shift()),
  );
  if (!alias) {
    declared.note(
      `The tree of ${type.name} is left out on 14+: its alias is not a constant of this C#. Add the constant's folder to --source, or declare the tree with --tree.`,
      origin.place,
    );
    return [];
  }

  function setting(name: string, fallback?: Value): Value {
    if (!named.has(name.toLowerCase())) return fallback;
    const value = named.get(name.toLowerCase());
    if (value === undefined)
      declared.note(
        `The ${name} of the tree ${alias} is left out: it is not a constant of this C#.`,
        origin.place,
      );
    return value;
  }

  const sortOrder = setting('SortOrder');
  const use = setting('TreeUse', TREE_USES.Main);
  if (use === TREE_USES.None) return [];
  return [
    {
      ...origin,
      ...findAddress(candidate),
      alias,
      section,
      title: asText(setting('TreeTitle')),
      group: asText(setting('TreeGroup')),
      sortOrder: typeof sortOrder === 'number' ? sortOrder : 0,
      isSingleNode: setting('IsSingleNodeTree') === true,
      isInSidebar: typeof use === 'number' && (use & TREE_USES.Main) !== 0,
    },
  ];
}

/** Gives nothing where a `[Route]` decides, or a base class that is not in the source may. */
function findAddress({ type, bases, values }: CSharpCandidate): Pick<OldTree, 'controller' | 'area'> {
  const lineage = values.source.lineage(type);
  const find = (name: string): ReturnType<typeof values.attribute> =>
    lineage.map(({ node }) => values.attribute(node, name)).find(Boolean);
  const plugin = find('PluginController');
  const area = asText(plugin?.listed[0] ?? plugin?.named.get('areaname'));
  const isKnown = plugin ? !!area : bases.some((base) => /^TreeController(Base)?$/.test(base));
  if (!isKnown || find('Route')) return { area };
  return { area, controller: `backoffice/${area ?? 'api'}/${type.name.replace(/Controller$/i, '')}/` };
}
