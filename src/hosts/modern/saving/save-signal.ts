// Umbraco 14+ has no event for a save, so this wraps methods on the workspace's own instance.
import type { SaveAction } from '../../../services/editing/saving.js';
import { around } from '../../../page/modern/around.js';
import type { EditingWorkspace, VariantId } from '../umbraco.js';

/** What hears the saves of one workspace. */
export interface SaveHooks {
  /** The save waits for this before it reads the values. Without `variants`, it takes every language. */
  before(action: SaveAction, variants?: readonly Pick<VariantId, 'culture'>[]): Promise<void>;
  /** The save has been accepted or refused. */
  after(isSaved: boolean): void;
  /** The languages with edits that Umbraco cannot see. */
  dirtyVariants(): VariantId[];
}

/**
 * Makes a workspace tell `hooks` of its saves. Call it once for a workspace.
 *
 * @param publishing - The context that publishes a document, from 15 on.
 */
export function signalSaves(
  workspace: EditingWorkspace,
  publishing: object | undefined,
  hooks: SaveHooks,
): void {
  const data = workspace._data;
  let action: SaveAction = 'save';

  /** Runs a save, and tells the hooks once how it went. */
  async function reportOutcome(saving: () => unknown): Promise<unknown> {
    let isOver = false;
    const end = (isSaved: boolean): void => {
      if (!isOver) hooks.after(isSaved);
      isOver = true;
    };
    // As on 13, editors hear of success before they get the server's values. So it is told as soon as the persisted
    // data changes, which is after the call that a new subscriber gets with the data as it stands.
    let isFirstCall = true;
    const subscription = data?.persisted?.subscribe(() => {
      if (!isFirstCall) end(true);
      isFirstCall = false;
    });
    try {
      const result = await saving();
      end(true);
      return result;
    } finally {
      end(false);
      subscription?.unsubscribe();
    }
  }

  if (data?.constructData) {
    // Save, Publish, Schedule and Preview all await these two, once (content-detail-workspace-base.ts).
    around(data, 'constructData', async (proceed, [variants]) => {
      await hooks.before(action, variants as VariantId[]);
      return proceed();
    });
    around(workspace, 'performCreateOrUpdate', reportOutcome);
    for (const [method, name] of [
      ['saveAndPublish', 'publish'],
      ['schedule', 'schedule'],
    ] as const) {
      around(publishing, method, async (proceed) => {
        action = name;
        try {
          return await proceed();
        } finally {
          action = 'save';
        }
      });
    }
  } else {
    // Umbraco 14 builds its data in private, so there the signal comes when the button is pressed, before the user
    // has chosen the languages (document-workspace.context.ts). A block and a data type have only `requestSubmit`.
    for (const [method, name] of [
      ['requestSubmit', 'save'],
      ['saveAndPreview', 'save'],
      ['saveAndPublish', 'publish'],
    ] as const) {
      around(workspace, method, async (proceed) => {
        await hooks.before(name, workspace.splitView?.getActiveVariants().concat(hooks.dirtyVariants()));
        return reportOutcome(proceed);
      });
    }
  }

  // These decide whether to ask before leaving, and which languages the Save dialog ticks.
  around<boolean>(
    workspace,
    'getHasUnpersistedChanges',
    (proceed) => proceed() || hooks.dirtyVariants().length > 0,
  );
  around<VariantId[]>(data, 'getChangedVariants', (proceed) => [...proceed(), ...hooks.dirtyVariants()]);
}
