import { CORE_SECTIONS } from '../../services/identifiers/sections.js';
import type { Condition } from '../vite-plugin/source-extension.js';
import {
  type ContentApp,
  type Dashboard,
  type Declarations,
  type Origin,
  type PropertyEditor,
  sameText,
  type Section,
} from './declarations.js';
import type { PluginPaths } from './plugin-paths.js';
import {
  ADMIN_ONLY,
  anyOf,
  mayOpenSection,
  toAccessConditions,
  toSection,
  toShowConditions,
} from './to-conditions.js';
import { coreViewName, listUntranslated, toClassicFields, toEditorMeta } from './to-property-editor.js';

/** An entry of umbraco-package.json, with its view by its path in the plugin's folder. */
export interface Extension {
  readonly type: 'section' | 'dashboard' | 'workspaceView' | 'propertyEditorUi';
  readonly alias: string;
  readonly name: string;
  readonly view?: string;
  readonly weight?: number;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly conditions?: readonly Condition[];
  readonly classic?: object;
}

/** A declared view that 14+ will not show. */
export interface AbsentView extends Origin {
  readonly type: keyof typeof KINDS;
  readonly alias: string;
  /** A path in the plugin's folder, or a URL that leads to none. */
  readonly view: string;
  readonly reason: string;
}

const KINDS = {
  dashboard: { noun: 'dashboard', list: 'dashboards' },
  workspaceView: { noun: 'content app', list: 'contentApps' },
  propertyEditorUi: { noun: 'property editor', list: 'propertyEditors' },
} as const;

const toPathname = (alias: string): string => alias.replace(/[^\p{L}\d]+/gu, '-').toLowerCase();

/** Translates what a plugin declares for 8-13 into extensions, from which the build derives the same again. */
export class Translation {
  readonly extensions: Extension[] = [];
  readonly absent: AbsentView[] = [];
  readonly #ownSections: string[];

  /** `labelOf` gives the `#area_key` of a text in the plugin's language files. */
  constructor(
    private readonly declared: Declarations,
    private readonly paths: PluginPaths,
    private readonly labelOf: (area: string, key: string) => string | undefined,
  ) {
    this.#ownSections = declared.sections.map(({ alias }) => alias);
    // The database holds the aliases of editors and sections, so they choose first.
    declared.propertyEditors.forEach((editor) => this.#addPropertyEditor(editor));
    declared.sections.forEach((section) => this.#addSection(section));
    declared.dashboards.forEach((dashboard) => this.#addDashboard(dashboard));
    declared.contentApps.forEach((app) => this.#addContentApp(app));
  }

  #addSection({ alias, name, ...origin }: Section): void {
    const meta = { label: this.labelOf('sections', alias) ?? name, pathname: toPathname(alias) };
    this.#add({ type: 'section', alias, name, meta, conditions: [mayOpenSection(alias)] }, origin);
  }

  #addDashboard(dashboard: Dashboard): void {
    const { alias, access, place, written } = dashboard;
    const view = this.#locate('dashboard', dashboard, dashboard.view);
    if (!view) return;
    const sections = [...new Set(dashboard.sections.map((name) => toSection(name, this.#ownSections)))];
    if (sections.length === 0)
      return this.#leaveOut(
        'dashboard',
        dashboard,
        view,
        `its sections are not known. Add --dashboard ${view},section=content`,
      );
    for (const section of sections.filter((name) => ![...CORE_SECTIONS, ...this.#ownSections].includes(name)))
      this.declared.note(
        `The dashboard ${alias} is in the section "${section}", which this plugin does not declare.`,
        place,
      );

    let users = toAccessConditions(access, this.#ownSections);
    const grants = access.map(({ grant, deny, grantBySection }) =>
      deny || grantBySection ? undefined : grant,
    );
    if (!users && written && grants.every(Boolean) && grants.some((group) => sameText(group!, 'admin'))) {
      users = [ADMIN_ONLY];
      // Administrators get the dashboard that the build declares, and the other groups get this one.
      const others = Object.entries(written).filter(([key]) => !sameText(key, 'access'));
      this.declared.keepOnClassic('dashboards', {
        ...Object.fromEntries(others),
        access: [...access, { deny: 'admin' }],
      });
      this.declared.note(
        `On 14+, only administrators see the dashboard ${alias}: no condition there takes a group's alias (${grants.join(', ')}).`,
        place,
      );
    }
    if (!users) {
      const cause =
        dashboard.doubt ?? `no condition there matches its access rules, ${JSON.stringify(access)}`;
      const reason = `${cause}. Choose with --dashboard ${view},access=admin or access=all`;
      return this.#leaveOut('dashboard', dashboard, view, reason);
    }
    const label = dashboard.label ?? this.labelOf('dashboardTabs', alias) ?? alias;
    this.#add(
      {
        type: 'dashboard',
        alias,
        name: dashboard.label ?? alias,
        view,
        weight: 100 - dashboard.weight,
        meta: { label, pathname: toPathname(alias) },
        conditions: [anyOf('Umb.Condition.SectionAlias', sections), ...users],
      },
      dashboard,
    );
  }

  #addContentApp(app: ContentApp): void {
    const { alias, name, icon, weight, show } = app;
    const view = this.#locate('workspaceView', app, app.view);
    if (!view) return;
    const groups = toShowConditions(show);
    if (!groups) {
      const cause = app.doubt ?? `no condition there matches its show rules, ${show.join(' ')}`;
      const reason = `${cause}. Choose with --workspace-view ${view},show=+content/<type>, and for administrators add show=+role/admin`;
      return this.#leaveOut('workspaceView', app, view, reason);
    }
    const meta = { label: name, pathname: toPathname(alias), icon: icon || 'icon-document' };
    for (const conditions of groups)
      this.#add(
        { type: 'workspaceView', alias, name, view, weight: (300 - weight) / 2, meta, conditions },
        app,
      );
  }

  #addPropertyEditor(editor: PropertyEditor): void {
    const { alias, name, place } = editor;
    const view = this.#locate('propertyEditorUi', editor, editor.editor.view);
    if (!view) return;
    const note = (message: string): void => this.declared.note(message, place);
    for (const key of listUntranslated(editor.written))
      note(`The ${key} of ${alias} stays on 8-13 only: 14+ have no place for it.`);
    const icon = editor.icon || 'icon-autofill';
    const meta = { ...toEditorMeta(editor, (url) => this.#addSettingUi(alias, url), note), icon };
    const isInCSharp = editor.from === 'csharp';
    if (isInCSharp)
      note(
        `On 8-13, keep the C# that declares ${alias}. The new package.manifest does not, as no document opens with an editor that is declared twice.`,
      );
    else if (editor.from === 'flag')
      note(
        `The new package.manifest declares ${alias}. If C# does too, add --source: on 8-13, no document opens with an editor that is declared twice.`,
      );
    const classic = { ...toClassicFields(editor), ...(isInCSharp && { inCSharp: true }) };
    this.#add({ type: 'propertyEditorUi', alias, name, view, meta, classic }, editor);
  }

  /** A UI without a schema edits settings, and is not offered for data types. */
  #addSettingUi(owner: string, url: string): string | undefined {
    const view = this.paths.locate(url);
    if (!view || !/\.html$/i.test(view)) return undefined;
    const made = this.extensions.find(
      (other) =>
        other.view === view && other.meta['group'] === 'settings' && !other.meta['propertyEditorSchemaAlias'],
    );
    if (made) return made.alias;
    const alias = `${owner}.${view.replace(/^.*\/|\.html$/gi, '')}`;
    const meta = { label: alias, icon: 'icon-settings', group: 'settings' };
    return this.#add({ type: 'propertyEditorUi', alias, name: alias, view, meta }, { from: 'flag' });
  }

  #add(extension: Extension, { from, place }: Origin): string {
    // Each kind had its own aliases on 8-13, and on 14+ they share them.
    let { alias } = extension;
    for (let count = 2; this.extensions.some((other) => other.alias === alias); count++)
      alias = `${extension.alias}.${count}`;
    this.extensions.push({ ...extension, alias });
    if (from === 'csharp' && extension.type !== 'propertyEditorUi')
      this.declared.note(
        `The new package.manifest declares ${extension.alias}. On 8-13, remove it from C# or it is there twice.`,
        place,
      );
    if (extension.conditions?.includes(ADMIN_ONLY))
      this.declared.note(
        `${alias} is for administrators. Umbraco 14 lacks that condition and hides it; 15+ have it.`,
        place,
      );
    return alias;
  }

  #locate(type: keyof typeof KINDS, entry: Origin & { alias: string }, url: string): string | undefined {
    const view = this.paths.locate(url);
    if (view && /\.html$/i.test(view)) return view;
    const isCore = !view && !/^[\w-]+\.html$/i.test(url) && coreViewName(url);
    const fault = isCore ? "is one of Umbraco's own" : "is not an .html file in the plugin's folder";
    this.#leaveOut(type, entry, url, `its view, ${url}, ${fault}`);
    return undefined;
  }

  #leaveOut(type: keyof typeof KINDS, entry: Origin & { alias: string }, view: string, reason: string): void {
    const { alias, from, place, written } = entry;
    if (written) this.declared.keepOnClassic(KINDS[type].list, written);
    this.declared.note(`The ${KINDS[type].noun} ${alias} is left out on 14+: ${reason}.`, place);
    this.absent.push({ type, alias, view, reason, from, place });
  }
}
