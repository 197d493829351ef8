import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import type { Plugin } from '../../shared/plugin.js';
import { type DeclaredSettings, type Setting, toModernSettings } from '../../shared/property-settings.js';
import { watchContext, type Observable, type ControllerHost } from '../umbraco.js';

interface DataType {
  readonly unique: string;
  readonly editorUiAlias: string | null;
  readonly values: readonly Setting[];
}

interface DataTypeWorkspace {
  readonly data: Observable<DataType | undefined>;
  /** From 15 on. */
  readonly _data?: {
    getPersisted(): DataType | undefined;
    updatePersisted(changes: Partial<DataType>): void;
    updateCurrent(changes: Partial<DataType>): void;
  };
  getData(): DataType | undefined;
  setPropertyValue(alias: string, value: unknown): Promise<void>;
}

/**
 * A workspace context for the page of a data type. That page would show a stored `"0"` as on, and a list from 13
 * as `[object Object]`. This gives it the settings that the editor gets. Nothing is stored until the user saves.
 */
export function defineContext(plugin: Plugin): new (host: ControllerHost) => object {
  function show(workspace: DataTypeWorkspace): void {
    const { editorUiAlias, values: stored = [] } = workspace.getData() ?? {};
    const editor = plugin.extensions.find(({ manifest }) => manifest.alias === editorUiAlias);
    const declared = editor?.manifest.meta?.['settings'] as DeclaredSettings | undefined;
    if (!declared) return;
    // A default that nobody can edit stays with the plugin, which may change it.
    const defaultData = declared.defaultData?.filter(({ alias }) =>
      declared.properties?.some((setting) => setting.alias === alias),
    );
    const known = toModernSettings(stored, { ...declared, defaultData });
    const values = known.filter(({ value }) => value !== undefined);

    const data = workspace._data;
    if (!data) {
      for (const { alias, value } of values) void workspace.setPropertyValue(alias, value);
      return;
    }
    // The page is dirty while its current data differs from the persisted, so both are changed.
    if (JSON.stringify(data.getPersisted()?.values) === JSON.stringify(stored))
      data.updatePersisted({ values });
    data.updateCurrent({ values });
  }

  return class extends UmbControllerBase {
    constructor(host: ControllerHost) {
      super(host);
      const observerAlias = Symbol();
      watchContext(this, 'UmbWorkspaceContext', (found) => {
        const workspace = found as unknown as DataTypeWorkspace;
        let shown: string | undefined;
        this.observe(
          workspace.data,
          (dataType) => {
            if (dataType?.unique === shown) return;
            shown = dataType?.unique;
            // This is called while Umbraco is still loading the data type, so the change waits until it has.
            queueMicrotask(() => show(workspace));
          },
          observerAlias,
        );
      });
    }
  };
}
