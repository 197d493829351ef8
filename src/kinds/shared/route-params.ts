import type { Finding } from '../../tooling/model/declarations.js';
import type { Use } from '../../tooling/model/uses.js';

/** Doubts a view that is shown outside any item, and yet reads an item's route. */
export function doubtRouteParams(uses: readonly Use[]): Finding[] {
  const use = uses.find(
    ({ kind, owner, name }) =>
      kind === 'member' && owner === '$routeParams' && /^(id|tree|method)$/.test(name),
  );
  const message = '$routeParams has no id, tree or method outside a document, a media item or a routed view';
  return use ? [{ message, file: use.file, line: use.line }] : [];
}
