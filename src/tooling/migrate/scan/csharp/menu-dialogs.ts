import { oldTrees } from '../../../../kinds/tree-controller/old-form.js';
import { argumentsOf, asText, calledName, Evaluator } from '../../../read/csharp/evaluator.js';
import { descendants, field, type Node } from '../../../read/csharp/source.js';
import type { OldPlugin } from '../../old-plugin.js';
import type { ViewToFollow } from '../follow-view.js';

/** The views that C# gives to menu items by their addresses, each with the tree or the handler that opens it. */
export function findMenuDialogs({ csharp, declared, extensions, paths }: OldPlugin): ViewToFollow[] {
  const trees = extensions.filter(({ type }) => type === 'treeController');
  const handlers = extensions.find(({ type }) => type === 'treeMenu');
  return csharp.flatMap((source) =>
    source.roots
      .filter(({ text }) => /LaunchDialogView|"actionView"/.test(text))
      .flatMap((root) => {
        const here = source.placeOf(root).file;
        const own = declared.entriesOf(oldTrees).find(({ place }) => place?.file === here);
        const opener = trees.find(({ meta }) => meta['tree'] === own?.alias) ?? handlers ?? trees[0];
        return listViewAddresses(root).flatMap((address) => {
          const file = paths.locate(asText(new Evaluator(source).evaluate(address)) ?? '');
          return file && opener ? [{ file, type: opener.type, alias: opener.alias }] : [];
        });
      }),
  );
}

function listViewAddresses(root: Node): (Node | undefined)[] {
  const inCalls = descendants(root, 'invocation_expression').map((call) => {
    const [first, second] = argumentsOf(call);
    if (calledName(call) === 'LaunchDialogView') return first;
    return first?.text === '"actionView"' ? second : undefined;
  });
  const assigned = descendants(root, 'assignment_expression')
    .filter((assignment) => field(assignment, 'left')?.text.endsWith('["actionView"]'))
    .map((assignment) => field(assignment, 'right'));
  return [...inCalls, ...assigned];
}
