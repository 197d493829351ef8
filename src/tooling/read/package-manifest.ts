import { Fields } from './fields.js';
import { readJson } from './json.js';
import { sameText } from './letter-case.js';

/** A `package.manifest` of Umbraco 8-13, with defaults filled in. Paths start at the site's root, without `~`. */
export interface PackageManifest {
  readonly name?: string;
  readonly id?: string;
  readonly version?: string;
  readonly bundleOptions: 'Default' | 'Independent' | 'None';
  readonly javascript: readonly string[];
  readonly css: readonly string[];
  readonly dashboards: readonly ManifestDashboard[];
  readonly sections: readonly ManifestSection[];
  readonly contentApps: readonly ManifestContentApp[];
  readonly propertyEditors: readonly ManifestPropertyEditor[];
  /** The editors that the build left to C#. Umbraco does not read this list. */
  readonly editorsInCSharp: readonly ManifestPropertyEditor[];
  /** Left as written, like `gridEditors`: Umbraco 14 has neither. */
  readonly parameterEditors: readonly Record<string, unknown>[];
  readonly gridEditors: readonly Record<string, unknown>[];
}

/** An entry of `dashboards` in a package.manifest. */
export interface ManifestDashboard {
  readonly alias: string;
  readonly view: string;
  readonly sections: readonly string[];
  readonly weight: number;
  readonly access: readonly { grant?: string; deny?: string; grantBySection?: string }[];
}

/** An entry of `sections` in a package.manifest. */
export interface ManifestSection {
  readonly alias: string;
  readonly name: string;
}

/** An entry of `contentApps` in a package.manifest. */
export interface ManifestContentApp {
  readonly alias: string;
  readonly name: string;
  readonly view: string;
  readonly icon?: string;
  readonly weight: number;
  /** Rules such as `+content/*` and `-role/writer`. */
  readonly show: readonly string[];
}

/** An entry of `propertyEditors` in a package.manifest. */
export interface ManifestPropertyEditor {
  readonly alias: string;
  readonly name: string;
  readonly icon?: string;
  readonly group?: string;
  readonly editor: {
    /** A path, or the name of one of Umbraco's own views. */
    readonly view: string;
    readonly valueType?: string;
    readonly hideLabel: boolean;
    /** Here or beside the alias. */
    readonly supportsReadOnly: boolean;
  };
  /** Beside the alias, which is the only place where Umbraco looks. */
  readonly supportsReadOnly?: boolean;
  readonly prevalues: { readonly fields: readonly ManifestPrevalue[] };
  readonly defaultConfig: Record<string, unknown>;
}

/** One of a property editor's settings in a package.manifest. */
export interface ManifestPrevalue {
  readonly key: string;
  readonly label?: string;
  readonly description?: string;
  readonly view: string;
}

/** Reads a package.manifest. An entry without what Umbraco needs is an `InputError`. */
export async function readPackageManifest(file: string): Promise<PackageManifest> {
  const manifest = new Fields(await readJson(file), file);
  const bundleOptions = manifest.text('bundleOptions') ?? '';
  return {
    name: manifest.text('name'),
    id: manifest.text('id'),
    version: manifest.text('version'),
    bundleOptions:
      (['None', 'Independent'] as const).find((name) => sameText(name, bundleOptions)) ?? 'Default',
    javascript: manifest.texts('javascript').map(normalizePath),
    css: manifest.texts('css').map(normalizePath),
    dashboards: manifest.objects('dashboards').map(toDashboard),
    sections: manifest.objects('sections').map(toNamed),
    contentApps: manifest.objects('contentApps').map(toContentApp),
    propertyEditors: manifest.objects('propertyEditors').map(toPropertyEditor),
    editorsInCSharp: manifest.objects('editorsInCSharp').map(toPropertyEditor),
    parameterEditors: manifest.objects('parameterEditors').map(({ source }) => source),
    gridEditors: manifest.objects('gridEditors').map(({ source }) => source),
  };
}

function normalizePath(path: string): string {
  const isOnAnotherHost = /^(https?:\/\/|\/\/[\w-]+\.[\w.-]+\/)/i.test(path);
  return isOnAnotherHost ? path : path.replace(/^~(?=[\\/])/, '').replace(/[\\/]+/g, '/');
}

function toNamed(fields: Fields): { alias: string; name: string } {
  const alias = fields.requiredText('alias');
  return { alias, name: fields.text('name') ?? alias };
}

function toDashboard(dashboard: Fields): ManifestDashboard {
  return {
    alias: dashboard.requiredText('alias'),
    view: normalizePath(dashboard.requiredText('view')),
    sections: dashboard.texts('sections'),
    weight: dashboard.number('weight') ?? 100,
    access: dashboard.objects('access').map((rule) => ({
      grant: rule.text('grant'),
      deny: rule.text('deny'),
      grantBySection: rule.text('grantBySection'),
    })),
  };
}

function toContentApp(app: Fields): ManifestContentApp {
  return {
    ...toNamed(app),
    view: normalizePath(app.requiredText('view')),
    icon: app.text('icon'),
    weight: app.number('weight') ?? 0,
    show: app.texts('show'),
  };
}

function toPropertyEditor(propertyEditor: Fields): ManifestPropertyEditor {
  const editor = propertyEditor.object('editor');
  return {
    ...toNamed(propertyEditor),
    icon: propertyEditor.text('icon'),
    group: propertyEditor.text('group'),
    editor: {
      view: normalizePath(editor.requiredText('view')),
      valueType: editor.text('valueType'),
      hideLabel: editor.flag('hideLabel'),
      supportsReadOnly: (propertyEditor.value('supportsReadOnly') === undefined
        ? editor
        : propertyEditor
      ).flag('supportsReadOnly'),
    },
    supportsReadOnly: propertyEditor.flag('supportsReadOnly'),
    prevalues: { fields: propertyEditor.object('prevalues').objects('fields').map(toPrevalue) },
    defaultConfig: propertyEditor.object('defaultConfig').source,
  };
}

function toPrevalue(field: Fields): ManifestPrevalue {
  return {
    key: field.requiredText('key'),
    label: field.text('label'),
    description: field.text('description'),
    view: normalizePath(field.text('view') ?? 'textstring'),
  };
}
