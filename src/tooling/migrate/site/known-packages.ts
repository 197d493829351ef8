/** A well-known package, by the folders that it has in `App_Plugins`. */
export interface KnownPackage {
  /** The default is the folder's. */
  readonly name?: string;
  readonly folders: RegExp;
  /** For a folder name that a site may have chosen itself: the NuGet package that the site must reference too. */
  readonly needs?: RegExp;
  /** What to do for 14+, if that is not to get its release for them. */
  readonly advice?: string;
}

const GONE = 'Umbraco 14+ have no such editor. Move its content to blocks before the upgrade.';

/** The first that matches counts. */
export const KNOWN_PACKAGES: readonly KnownPackage[] = [
  {
    name: 'uSync',
    folders:
      /^uSync(8|\..+|Complete|Expansions|Exporter|History|Migrations|People(Edition)?|Publisher|Snapshots)?$/i,
  },
  {
    name: 'Translation Manager',
    folders: /^(TranslationManager|Translations\..+|Jumoo\..+)$/i,
    needs: /^Jumoo\./i,
  },
  { name: 'Umbraco Forms', folders: /^Umbraco\.?Forms$/i },
  { name: 'Umbraco Deploy', folders: /^Umbraco\.?Deploy(\..+)?$/i },
  { name: 'Umbraco Deploy', folders: /^Deploy$/i, needs: /^Umbraco\.?Deploy/i },
  { name: 'Umbraco Cloud', folders: /^Umbraco\.?(Id|Cloud(\..+)?|Licenses)$/i },
  { name: 'Umbraco Engage', folders: /^Umbraco\.?Engage(\..+)?$/i },
  { name: 'uMarketingSuite', folders: /^uMarketingSuite(\..+)?$/i, advice: 'On 14+ it is Umbraco Engage.' },
  { name: 'Umbraco Commerce', folders: /^Umbraco\.?Commerce(\..+|Checkout|Deploy)?$/i },
  { name: 'Vendr', folders: /^Vendr(\..+|Checkout|Reviews)?$/i, advice: 'On 14+ it is Umbraco Commerce.' },
  { name: 'Umbraco Workflow', folders: /^Umbraco\.?Workflow$/i },
  {
    name: 'Plumber',
    folders: /^(Plumber|Workflow)$/i,
    needs: /^(Plumber\.|Workflow\.Umbraco)/i,
    advice: 'On 14+ it is Umbraco Workflow.',
  },
  { name: 'Umbraco UI Builder', folders: /^Umbraco\.?UIBuilder$/i },
  { name: 'Konstrukt', folders: /^(Konstrukt|Fluidity)$/i, advice: 'On 14+ it is Umbraco UI Builder.' },
  { name: 'Umbraco Integrations', folders: /^Umbraco\.?(Cms|Forms)\.Integrations(\..+)?$/i },
  {
    name: 'Models Builder',
    folders: /^(Umbraco\.?)?ModelsBuilder$/i,
    advice: 'Umbraco 14+ have it built in.',
  },
  { name: 'Contentment', folders: /^Contentment$/i },
  { name: 'Block Preview', folders: /^(Umbraco\.Community\.|Our\.Umbraco\.)BlockPreview$/i },
  { name: 'SEO Checker', folders: /^SEOChecker$/i },
  { name: 'SeoToolkit', folders: /^(SeoToolkit(\..+)?|uSeoToolkit)$/i },
  { name: 'Doc Type Grid Editor', folders: /^DocTypeGridEditor$/i, advice: GONE },
  { folders: /^(LeBlender|StackedContent|InnerContent|Vorto)$/i, advice: GONE },
  {
    folders: /^Diplo(\..+|GodMode|AuditLogViewer|TraceLogViewer|LinkChecker|Dictionary\w*|MediaDownload)$/i,
  },
  {
    folders:
      /^(Our\.Umbraco|Umbraco\.Community|Skybrud|Limbo|Dawoe|Cogworks|Cultiv|Enterspeed|Vokseverk)\..+$/i,
  },
  {
    folders:
      /^(CMSImport|Meganav(V8)?|MetaMomentum|Nexu|nuPickers|Perplex\.ContentBlocks|RJP\.MultiUrlPicker|Terratype(\..+)?|UIOMatic|UmbNav|UmContentCreator|uEditorNotes|uSkinned(\..+)?|uSplit)$/i,
  },
  ...['Articulate', 'Formulate', 'Iconic', 'Preflight', 'TheDashboard'].map((name) => ({
    folders: new RegExp(`^${name}$`, 'i'),
    needs: new RegExp(name, 'i'),
  })),
  { name: 'URL Tracker', folders: /^UrlTracker$/i, needs: /UrlTracker/i },
  { name: 'Ucommerce', folders: /^Ucommerce$/i, needs: /^Ucommerce/i },
];
