// Umbraco's own editors as the server of 8-13 describes them to its client: by `[DataEditor]` and `ToValueEditor`.
import { isRecord } from '../../read/json.js';
import { optionsOf } from '../editor-options.js';

type Config = Readonly<Record<string, unknown>>;

interface CoreEditor {
  readonly view: string;
  /** Adds the settings that the client counts on. */
  complete?(config: Config): Config;
}

const NO_LIMIT = { min: null, max: null };
const BY_UDI = { idType: 'udi' };

const withDefaults =
  (defaults: Config) =>
  (config: Config): Config => ({ ...defaults, ...config });

const completeEach = (list: unknown, complete: (item: Config) => Config): Config[] =>
  Array.isArray(list) ? list.filter(isRecord).map(complete) : [];

function withOptions(config: Config): Config {
  const options = optionsOf(config['items']).map((option, sortOrder) => [
    sortOrder,
    { ...option, sortOrder },
  ]);
  return { ...config, items: Object.fromEntries(options) };
}

const withBlocks =
  (defaults: Config, completeBlock = (block: Config): Config => block) =>
  (config: Config): Config => ({
    validationLimit: NO_LIMIT,
    useLiveEditing: false,
    ...defaults,
    ...config,
    blocks: completeEach(config['blocks'], (block) =>
      completeBlock({ settingsElementTypeKey: null, ...block }),
    ),
  });

const completeGridBlock = (block: Config): Config => ({
  allowAtRoot: true,
  allowInAreas: true,
  columnSpanOptions: [],
  ...block,
  areas: completeEach(
    block['areas'],
    withDefaults({ minAllowed: 0, maxAllowed: null, specifiedAllowance: [] }),
  ),
});

/** By alias. */
export const CORE_EDITORS: ReadonlyMap<string, CoreEditor> = new Map(
  Object.entries<CoreEditor>({
    'Umbraco.BlockGrid': { view: 'blockgrid', complete: withBlocks({ blockGroups: [] }, completeGridBlock) },
    'Umbraco.BlockList': { view: 'blocklist', complete: withBlocks({ useInlineEditingAsDefault: false }) },
    'Umbraco.CheckBoxList': { view: 'checkboxlist', complete: withOptions },
    'Umbraco.ColorPicker': { view: 'colorpicker', complete: withOptions },
    'Umbraco.ContentPicker': { view: 'contentpicker', complete: withDefaults(BY_UDI) },
    'Umbraco.DateTime': { view: 'datepicker', complete: withDefaults({ format: 'YYYY-MM-DD HH:mm:ss' }) },
    'Umbraco.Decimal': { view: 'decimal' },
    'Umbraco.DropDown.Flexible': { view: 'dropdownFlexible', complete: withOptions },
    'Umbraco.EmailAddress': { view: 'email' },
    'Umbraco.Integer': { view: 'integer' },
    'Umbraco.Label': { view: 'readonlyvalue' },
    'Umbraco.MediaPicker': { view: 'mediapicker', complete: withDefaults(BY_UDI) },
    'Umbraco.MediaPicker3': {
      view: 'mediapicker3',
      complete: withDefaults({ crops: [], validationLimit: NO_LIMIT }),
    },
    'Umbraco.MultiNodeTreePicker': {
      view: 'contentpicker',
      complete: withDefaults({ ...BY_UDI, multiPicker: true }),
    },
    'Umbraco.MultipleTextstring': { view: 'multipletextbox' },
    'Umbraco.MultiUrlPicker': { view: 'multiurlpicker' },
    'Umbraco.RadioButtonList': { view: 'radiobuttons', complete: withOptions },
    'Umbraco.Slider': { view: 'slider' },
    'Umbraco.TextArea': { view: 'textarea' },
    'Umbraco.TextBox': { view: 'textbox' },
    'Umbraco.TinyMCE': { view: 'rte', complete: withBlocks({}) },
    'Umbraco.TrueFalse': { view: 'boolean' },
  }),
);

/** The answer of `RichTextPreValueController`, with the least that TinyMCE needs to keep text and blocks. */
export const RICH_TEXT_CONFIGURATION = {
  plugins: [{ name: 'lists' }],
  commands: [],
  validElements: '*[*]',
  inValidElements: 'script',
  customConfig: {},
};
