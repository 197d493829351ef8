/** A document or media item. Umbraco 8-13 address it by `id`, and 14+ by `key`. */
export interface SampleNode {
  readonly id: number;
  readonly key: string;
  readonly url: string;
  name: string;
}

export interface SampleDocument extends SampleNode {
  /** Property values by alias, as last saved. */
  values: Record<string, unknown>;
}

/** A property of the sample document type. */
export interface SampleProperty {
  readonly alias: string;
  readonly label: string;
  /** The property editor's alias, as a manifest declares it. */
  readonly editor: string;
  readonly config?: Record<string, unknown>;
  readonly mandatory?: boolean;
}

/** The content and the user behind a preview. Both generations of backoffice read and write it. */
export interface SampleSite {
  readonly user: { readonly key: string; name: string; email: string; language: string; readonly: boolean };
  /** Content cultures, the default first. */
  readonly cultures: readonly { readonly code: string; readonly name: string }[];
  readonly documents: readonly SampleDocument[];
  readonly media: readonly SampleNode[];
  /** When left out, documents have one property for each editor that the plugins declare. */
  properties?: readonly SampleProperty[];
  /** While true, API requests get a 401. Signing in again clears it. */
  sessionExpired: boolean;
}

const keyOf = (id: number): string => `5a3b1e00-0000-4000-8000-${String(id).padStart(12, '0')}`;
const node = (id: number, name: string, url: string): SampleNode => ({ id, key: keyOf(id), name, url });

export function createSampleSite(): SampleSite {
  return {
    user: {
      key: keyOf(1),
      name: 'Sample Editor',
      email: 'editor@example.test',
      language: 'en-US',
      readonly: false,
    },
    cultures: [
      { code: 'en-US', name: 'English' },
      { code: 'da-DK', name: 'Danish' },
    ],
    documents: [
      node(1001, 'Home', '/'),
      node(1002, 'Products', '/products/'),
      node(1003, 'Contact', '/contact/'),
    ].map((document) => ({ ...document, values: {} })),
    media: [node(2001, 'Logo', '/media/logo.svg'), node(2002, 'Banner', '/media/banner.svg')],
    sessionExpired: false,
  };
}

/** The alias of the sample property for an editor: `Shop.ColourPicker` gives `shopColourPicker`. */
export function propertyAliasFor(editor: string): string {
  return editor.replace(/[^a-z\d]/gi, '').replace(/^./, (first) => first.toLowerCase());
}
