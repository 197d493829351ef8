// What the upgrade from 13 makes of a data type's settings. It follows MigrateDataTypeConfigurations.cs.
import { parseIfJson } from '../../../services/values/json-text.js';
import { isRecord } from '../../read/json.js';
import { optionsOf } from '../editor-options.js';
import { RICH_TEXT } from './core-editors.js';
import { toTiptapConfig } from './tiptap-config.js';

type Config = Readonly<Record<string, unknown>>;

/** Settings that 13 may have stored as "0" or "1". */
const SWITCHES = [
  'default',
  'defaultEmpty',
  'ignoreUserStartNodes',
  'offsetTime',
  'showOpenButton',
  'useLabel',
];

const withTextOptions = (config: Config): Config => ({
  ...config,
  items: optionsOf(config['items']).map(({ value }) => value),
});

const UPGRADES: Readonly<Record<string, (config: Config, major: number) => Config>> = {
  'Umbraco.BlockGrid': withoutViews,
  'Umbraco.BlockList': withoutViews,
  'Umbraco.CheckBoxList': withTextOptions,
  'Umbraco.ColorPicker': (config) => ({ ...config, items: optionsOf(config['items']) }),
  'Umbraco.DropDown.Flexible': withTextOptions,
  'Umbraco.EmailAddress': ({ isRequired, ...config }) => config,
  'Umbraco.Label': (config) => ({
    ...config,
    umbracoDataValueType: config['umbracoDataValueType'] || 'STRING',
  }),
  'Umbraco.MultiNodeTreePicker': ({ multiPicker, startNode, ...config }) => ({
    ...config,
    ...(isRecord(startNode) && {
      startNode: {
        type: startNode['type'],
        id: toKey(startNode['id']),
        dynamicRoot: startNode['dynamicRoot'],
      },
    }),
  }),
  'Umbraco.MultipleTextstring': ({ minimum: min, maximum: max, ...config }) => ({ min, max, ...config }),
  'Umbraco.RadioButtonList': withTextOptions,
  'Umbraco.UploadField': (config) => ({
    ...config,
    fileExtensions: optionsOf(config['fileExtensions']).map(({ value }) => value),
  }),
  [RICH_TEXT]: upgradeRichText,
};

/** The upgrade drops empty settings, and starts each name in lower case. */
export function withTidyKeys(config: Config): Config {
  return Object.fromEntries(
    Object.entries(config)
      .filter(([, value]) => value !== null && value !== undefined)
      .map(([key, value]) => [key.replace(/^./, (first) => first.toLowerCase()), value]),
  );
}

/** The settings of one of Umbraco's own editors, as that major has them. What is already in that form stays. */
export function upgradeConfig(schema: string, config: Config, major: number): Config {
  const settings = Object.entries(withTidyKeys(config)).map(([key, value]): [string, unknown] => {
    if (SWITCHES.includes(key) && (value === '0' || value === '1')) return [key, value === '1'];
    if (['maxChars', 'rows'].includes(key) && /^\d+$/.test(String(value))) return [key, Number(value)];
    return [key, ['startNodeId', 'mediaParentId'].includes(key) ? toKey(value) : value];
  });
  const common = Object.fromEntries(settings);
  return withTidyKeys(UPGRADES[schema]?.(common, major) ?? common);
}

/** The key in a UDI. */
function toKey(udi: unknown): unknown {
  if (typeof udi !== 'string') return udi;
  return udi.replace(/^umb:\/\/[\w-]+\/(.{8})(.{4})(.{4})(.{4})(.{12})$/, '$1-$2-$3-$4-$5');
}

/** Umbraco 14+ have no model with these two, so nothing may count on them. */
function withoutViews(config: Config): Config {
  const { blocks } = config;
  if (!Array.isArray(blocks)) return config;
  return { ...config, blocks: blocks.filter(isRecord).map(({ view, stylesheet, ...block }) => block) };
}

function upgradeRichText({ editor, ...config }: Config, major: number): Config {
  const parsed = typeof editor === 'string' ? parseIfJson(editor) : editor;
  if (!isRecord(parsed)) return withoutViews(config);
  const { toolbar, stylesheets, mode, maxImageSize, dimensions } = parsed;
  const buttons = (Array.isArray(toolbar) ? toolbar : []).map((name) =>
    String(name).replace(/^ace$/, 'sourcecode'),
  );
  const common = { ...withoutViews(config), stylesheets, maxImageSize, dimensions };
  if (major >= 16) return { ...common, ...toTiptapConfig(buttons) };
  return { ...common, toolbar: buttons, mode: mode === 'inline' ? 'Inline' : 'Classic' };
}
