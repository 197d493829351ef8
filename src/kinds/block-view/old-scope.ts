import { BLOCK_SCOPE } from '../../compat/angular/supported.js';
import type { Finding } from '../../tooling/model/declarations.js';
import type { OwnScope, ScopeFindings } from '../../tooling/model/old-form.js';
import { type ScopeAccess, UNKNOWN, type Use } from '../../tooling/model/uses.js';

/** A path from a block view's scope. */
interface ScopePath extends Required<Pick<Finding, 'file' | 'line'>> {
  /** Without the steps to a parent, as the scopes between a view's controller and `block` inherit it. */
  readonly steps: readonly string[];
  readonly goesUp: boolean;
  readonly access: ScopeAccess;
}

const MEMBERS: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ['block', BLOCK_SCOPE.block],
  ['api', BLOCK_SCOPE.api],
]);

/** The bindings of the component around the view, which 13 also shows it as `model`. */
const BINDINGS = /^(block|api|index|view|stylesheet|parentForm|valFormManager)$/;

/** What the scopes inside a block's own have from it, or from AngularJS. */
const INHERITED = /^(block|api|index|parentForm|valFormManager|\$[a-z]\w*)$/;

/** What a block view can take from its scope on Umbraco 14+. */
export const blockScope: OwnScope = {
  recognises(uses) {
    if (uses.some(({ name }) => name === 'umb-block-grid-render-area-slots')) return true;
    const paths = toPaths(uses);
    const owned = findOwned(paths);
    return paths.some(
      ({ steps: [root = '', member = ''] }) => !owned.has(root) && MEMBERS.get(root)?.includes(member),
    );
  },
  describeUnlinked: (file) =>
    `A link to a block. It looks like a block view, but no data type that was read names it. Link it with --block-view ${file},type=<element type's alias>`,
  judge,
};

function judge(uses: readonly Use[]): ScopeFindings {
  const findings: Record<keyof ScopeFindings, Finding[]> = { missing: [], doubts: [], remarks: [] };
  const paths = toPaths(uses);
  const owned = findOwned(paths);
  for (const { steps, goesUp, access, file, line } of paths) {
    const add = (list: keyof ScopeFindings, message: string): number =>
      findings[list].push({ message, file, line });
    const [root = '', member] = steps;
    const members = owned.has(root) ? undefined : MEMBERS.get(root);
    if (MEMBERS.has(root) && !member && access.startsWith('written'))
      add('doubts', `The view replaces ${root}, so its use cannot be followed`);
    if (steps.includes('$block')) add('missing', "The member $block of a layout's entry");
    if (members && !member && access === 'passed')
      add('doubts', `${root} is passed on, so its use cannot be followed`);
    if (members && member === UNKNOWN) add('doubts', `A member of ${root} is chosen at run time`);
    else if (members && member && !members.includes(member) && !owned.has(`${root}.${member}`))
      add('missing', `The member ${root}.${member}`);

    if (goesUp && /^(vm|model)$/.test(root) && !owned.has(root))
      add('missing', `The block editor's own ${root}, which is reached through $parent`);
    else if (goesUp && (root ? !INHERITED.test(root) && !owned.has(root) : access === 'passed'))
      add('doubts', "$parent may lead to the block editor's own scopes");
    else if (root === 'model' && BINDINGS.test(member ?? '') && !owned.has(root))
      add(
        'missing',
        `model.${member}. Write ${/^(view|stylesheet)$/.test(member!) ? 'block.' : ''}${member}`,
      );

    if (access === 'written at start' && /^block\.(data|settingsData)\./.test(steps.join('.')))
      add(
        'remarks',
        'A block view writes to its block when it starts. On 14+ that shows, but is not stored until the user has touched the view',
      );
  }
  return findings;
}

function toPaths(uses: readonly Use[]): ScopePath[] {
  const all = uses.filter(({ kind }) => kind === 'scope');
  const kept = all.filter(({ name, owner }) => owner === 'kept by its name' && MEMBERS.has(name));
  return all.map(({ name, owner, file, line }) => {
    const written = name.split('.');
    // After `vm.block = $scope.block`, `vm.block.data` is the block's.
    const start =
      written.length > 2 && kept.some((use) => use.name === written[1]) ? written.slice(1) : written;
    const steps = start.filter((step) => step !== '$parent');
    return { steps, goesUp: written[0] === '$parent', access: owner as ScopeAccess, file, line };
  });
}

/** The paths that the view sets itself, and so may read. */
function findOwned(paths: readonly ScopePath[]): Set<string> {
  const written = paths.filter(({ access, goesUp }) => access.startsWith('written') && !goesUp);
  return new Set(written.map(({ steps }) => steps.join('.')));
}
