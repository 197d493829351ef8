/** A document or media item. Umbraco 8-13 address it by `id`, and 14+ by `key`. */
export interface SampleNode {
  readonly id: number;
  readonly key: string;
  readonly url: string;
  name: string;
}

/** A document in one language. */
export interface SampleContent {
  name: string;
  /** Property values by alias, as last saved. */
  values: Record<string, unknown>;
}

/** A document of the sample site. Its own content is that of the default culture. */
export interface SampleDocument extends SampleNode, SampleContent {
  /** By culture, for all but the default one. */
  translations: Record<string, SampleContent>;
}

/** A property of the sample document type. */
export interface SampleProperty {
  readonly alias: string;
  readonly label: string;
  /** The property editor's alias, as a manifest declares it. */
  readonly editor: string;
  readonly config?: Record<string, unknown>;
  /** On 14+, makes the data type one that the upgrade from 13 has left. This is the value type that it had there. */
  readonly upgradedFrom?: string;
  /** On 14+, the data type's schema, where it is not the one that the editor declares. */
  readonly schema?: string;
  readonly mandatory?: boolean;
  /** The key of its data type, which properties may share. Without one, it gets a data type of its own. */
  readonly dataTypeKey?: string;
  /** For the editor `Umbraco.BlockList`, the properties of its one kind of block. */
  readonly block?: readonly SampleProperty[];
}

/** A kind of block, or its settings. The `blocks` in a block editor's `config` name it by its key. */
export interface SampleElementType {
  readonly key: string;
  readonly alias: string;
  readonly name: string;
  readonly icon: string;
  readonly properties: readonly SampleProperty[];
}

/** The content and the user behind a preview. Both generations of backoffice read and write it. */
export interface SampleSite {
  readonly user: {
    readonly key: string;
    name: string;
    email: string;
    language: string;
    readonly: boolean;
    /** The aliases of the user's groups. On 14+ they decide the sections: `admin` has all, and `writer` only Content. */
    groups: string[];
  };
  /** Content cultures, the default first. */
  readonly cultures: readonly { readonly code: string; readonly name: string }[];
  readonly documents: readonly SampleDocument[];
  media: readonly SampleNode[];
  /** When left out, documents have one property for each editor that the plugins declare. */
  properties?: readonly SampleProperty[];
  /** Further properties, which come before the others. */
  blockProperties?: readonly SampleProperty[];
  elementTypes?: readonly SampleElementType[];
  /** While true, documents have a name and values for each culture. The stand-in client shows only the first. */
  variesByCulture: boolean;
  /** While true, API requests get a 401. Signing in again clears it. */
  sessionExpired: boolean;
}

const keyOf = (id: number): string => `5a3b1e00-0000-4000-8000-${String(id).padStart(12, '0')}`;

/** A document or media item, whose key follows from its id. */
export const sampleNode = (id: number, name: string, url: string): SampleNode => ({
  id,
  key: keyOf(id),
  name,
  url,
});

/** A new sample site, which its caller may change. */
export function createSampleSite(): SampleSite {
  return {
    user: {
      key: keyOf(1),
      name: 'Sample Editor',
      email: 'editor@example.test',
      language: 'en-US',
      readonly: false,
      groups: ['admin'],
    },
    cultures: [
      { code: 'en-US', name: 'English' },
      { code: 'da-DK', name: 'Danish' },
    ],
    documents: [
      sampleNode(1001, 'Home', '/'),
      sampleNode(1002, 'Products', '/products/'),
      sampleNode(1003, 'Contact', '/contact/'),
    ].map((document) => ({ ...document, values: {}, translations: {} })),
    media: [sampleNode(2001, 'Logo', '/media/logo.svg'), sampleNode(2002, 'Banner', '/media/banner.svg')],
    variesByCulture: false,
    sessionExpired: false,
  };
}

/** A document's content in one culture. */
export interface SampleVariant {
  /** `null` where documents do not vary. */
  readonly culture: string | null;
  readonly content: SampleContent;
}

/** A document in each of its languages, the default first. */
export function variantsOf(site: SampleSite, document: SampleDocument): SampleVariant[] {
  if (!site.variesByCulture) return [{ culture: null, content: document }];
  return site.cultures.map(({ code }, index) => ({
    culture: code,
    content: index === 0 ? document : (document.translations[code] ??= { name: document.name, values: {} }),
  }));
}

/** The element type of a block list's blocks. */
export const BLOCK_TYPE = { key: keyOf(1101), alias: 'sampleBlock', name: 'Sample block', icon: 'icon-box' };

/** The properties of the sample document type. `forEditors` has one for each editor that the plugins declare. */
export function propertiesOf(site: SampleSite, forEditors: readonly SampleProperty[]): SampleProperty[] {
  return [...(site.blockProperties ?? []), ...(site.properties ?? forEditors)];
}

/** The site's element types, with the one that `SampleProperty.block` stands for. */
export function elementTypesOf(site: SampleSite): SampleElementType[] {
  const properties = site.properties?.flatMap(({ block = [] }) => block) ?? [];
  return [{ ...BLOCK_TYPE, properties }, ...(site.elementTypes ?? [])];
}

/** The settings that a property's editor gets. */
export function configOf({ config, block }: SampleProperty): Record<string, unknown> {
  const blocks = [
    { contentElementTypeKey: BLOCK_TYPE.key, settingsElementTypeKey: null, label: BLOCK_TYPE.name },
  ];
  const list = {
    blocks,
    validationLimit: { min: null, max: null },
    useInlineEditingAsDefault: false,
    useLiveEditing: false,
  };
  return { ...(block && list), ...config };
}

/** The alias of the sample property for an editor: `Shop.ColourPicker` gives `shopColourPicker`. */
export function propertyAliasFor(editor: string): string {
  return editor.replace(/[^a-z\d]/gi, '').replace(/^./, (first) => first.toLowerCase());
}
