import { escapeHtml } from '../../../dom/escape-html.js';
import { toUdi } from '../../../services/identifiers/keys.js';
import { isRecord } from '../../read/json.js';
import { optionsOf } from '../editor-options.js';
import { keyFor } from '../key-for.js';
import { isPhoto } from '../sample-image.js';
import type { SampleNode, SampleProperty, SampleSite } from '../sample-site.js';
import { recordsIn } from './block-kinds.js';

/** What a sample value is made from. */
interface Subject {
  readonly alias: string;
  /** Text that names the property. */
  readonly text: string;
  readonly config: Readonly<Record<string, unknown>>;
  readonly site: SampleSite;
  readonly major: number;
  readonly blockKey: string;
}

const COLOUR = '#3544b1';
const MORE_TEXT = 'It stands in for what an editor would write here.';

const isOn = (setting: unknown): boolean => /^(1|true)$/i.test(String(setting));
const numberIn = (setting: unknown): number | undefined =>
  /^-?\d/.test(String(setting)) ? Number(setting) : undefined;
const clamp = (number: number, min: unknown, max: unknown): number =>
  Math.max(numberIn(min) ?? -Infinity, Math.min(number, numberIn(max) || Infinity));

const firstOption = ({ config }: Subject): string[] =>
  optionsOf(config['items'])
    .map(({ value }) => value)
    .filter(Boolean)
    .slice(0, 1);

/** Not Home, which is the page that has the blocks. */
const pagesOf = ({ site }: Subject): SampleNode[] => site.documents.slice(1);

const imagesOf = ({ site }: Subject): SampleNode[] => site.media.filter(isPhoto);

function text(subject: Subject, ending = ''): string {
  const { alias, config, site } = subject;
  if (/(image|img|photo|picture|poster)(url|src)$/i.test(alias)) return imagesOf(subject)[0]!.url;
  if (/(url|href|link|src)$/i.test(alias)) return pagesOf(subject)[0]!.url;
  if (/e-?mail(address)?$/i.test(alias)) return site.user.email;
  if (/colou?r$/i.test(alias)) return COLOUR;
  return (subject.text + ending).slice(0, numberIn(config['maxChars']) || undefined);
}

function richText({ text, major }: Subject): unknown {
  const markup = `<p>${escapeHtml(text)}. ${MORE_TEXT}</p>`;
  return major < 13 ? markup : { markup, blocks: { layout: {}, contentData: [], settingsData: [] } };
}

function slider({ config: { initVal1, initVal2, minVal, maxVal, enableRange } }: Subject): string {
  const from = clamp(numberIn(initVal1) ?? 0, minVal, maxVal);
  return isOn(enableRange) ? `${from},${clamp(numberIn(initVal2) ?? from, from, maxVal)}` : String(from);
}

function media(subject: Subject): object[] {
  const { alias, config, blockKey } = subject;
  const { min, max } = isRecord(config['validationLimit']) ? config['validationLimit'] : {};
  return imagesOf(subject)
    .slice(0, isOn(config['multiple']) ? clamp(3, min, max) : 1)
    .map(({ key }) => ({
      key: keyFor(`${blockKey} ${alias} ${key}`),
      mediaKey: key,
      mediaTypeAlias: 'Image',
      crops: cropsOf(subject),
      focalPoint: null,
    }));
}

const cropsOf = ({ config }: Subject): object[] =>
  recordsIn(config['crops']).map(({ alias, width, height }) => ({ alias, width, height, coordinates: null }));

function nodes(subject: Subject): string {
  const { startNode, maxNumber } = subject.config;
  const type = isRecord(startNode) ? startNode['type'] : undefined;
  if (type === 'member') return '';
  return (type === 'media' ? imagesOf(subject) : pagesOf(subject))
    .slice(0, clamp(2, 1, maxNumber))
    .map(({ key }) => toUdi(type === 'media' ? 'media' : 'document', key))
    .join();
}

const links = (subject: Subject): object[] =>
  pagesOf(subject)
    .slice(0, clamp(1, subject.config['minNumber'], undefined))
    .map(({ key, url }) => ({
      name: subject.text,
      url,
      udi: toUdi('document', key),
      icon: 'icon-document',
      published: true,
      trashed: false,
      target: null,
      queryString: null,
    }));

/** By the editor's alias on 13. The sample site has no members, so their pickers stay empty. */
const SAMPLES = new Map(
  Object.entries<(subject: Subject) => unknown>({
    'Umbraco.CheckBoxList': firstOption,
    'Umbraco.ColorPicker': ({ config }) => optionsOf(config['items'])[0],
    'Umbraco.ColorPicker.EyeDropper': () => COLOUR,
    'Umbraco.ContentPicker': (subject) => toUdi('document', pagesOf(subject)[0]!.key),
    'Umbraco.DateTime': () => '2025-06-15 09:30:00',
    'Umbraco.Decimal': ({ config }) => String(clamp(3, config['min'], config['max'])),
    'Umbraco.DropDown.Flexible': firstOption,
    'Umbraco.EmailAddress': ({ site }) => site.user.email,
    'Umbraco.ImageCropper': (subject) => ({
      src: imagesOf(subject)[0]!.url,
      focalPoint: { left: 0.5, top: 0.5 },
      crops: cropsOf(subject),
    }),
    'Umbraco.Integer': ({ config }) => String(clamp(3, config['min'], config['max'])),
    'Umbraco.Label': ({ text, config }) =>
      /^(STRING|TEXT)$/.test(String(config['umbracoDataValueType'] || 'STRING')) ? text : '',
    'Umbraco.MarkdownEditor': ({ text }) => `${text}. ${MORE_TEXT}`,
    'Umbraco.MediaPicker': (subject) => toUdi('media', imagesOf(subject)[0]!.key),
    'Umbraco.MediaPicker3': media,
    'Umbraco.MultiNodeTreePicker': nodes,
    'Umbraco.MultipleTextstring': ({ text, config }) =>
      Array.from({ length: Math.min(clamp(2, config['min'], config['max']), 20) }, (_, index) => ({
        value: `${text} ${index + 1}`,
      })),
    'Umbraco.MultiUrlPicker': links,
    'Umbraco.RadioButtonList': (subject) => firstOption(subject)[0],
    'Umbraco.Slider': slider,
    'Umbraco.Tags': ({ text }) => [text.replaceAll(',', '')],
    'Umbraco.TextArea': (subject) => text(subject, `. ${MORE_TEXT}`),
    'Umbraco.TextBox': (subject) => text(subject),
    'Umbraco.TinyMCE': richText,
    // A switch that is on may as well hide the block, so only one that shows more is turned on.
    'Umbraco.TrueFalse': ({ alias, config }) =>
      isOn(config['default']) || /^(show|display)/.test(alias) ? '1' : '0',
    'Umbraco.UploadField': (subject) => imagesOf(subject)[0]!.url,
  }),
);

/** A plausible value for a property of a block, as 13's client holds it. It is empty for an editor that is not Umbraco's. */
export function sampleValue(
  { alias, label, editor, config = {} }: SampleProperty,
  site: SampleSite,
  major: number,
  blockKey: string,
): unknown {
  const text = `Sample ${label.replace(/\b[A-Z](?=[a-z])/g, (first) => first.toLowerCase())}`;
  return SAMPLES.get(editor)?.({ alias, text, config, site, major, blockKey }) ?? '';
}
