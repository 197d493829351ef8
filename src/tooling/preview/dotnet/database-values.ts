// The sample site has the values of Umbraco's own editors as the client does. The database has some in another form.
import { parseIfJson } from '../../../services/values/json-text.js';
import { isRecord } from '../../read/json.js';
import { toSample, toStored } from '../modern/stored-values.js';

interface DatabaseForm {
  write(sample: unknown): unknown;
  read(stored: string): unknown;
}

const toUdi = (type: unknown, key: unknown): string =>
  `umb://${String(type)}/${String(key).replaceAll('-', '')}`;

function fromUdi(udi: unknown): { type: string; unique: string } | undefined {
  const [, type, ...parts] = /^umb:\/\/([\w-]+)\/(.{8})(.{4})(.{4})(.{4})(.{12})$/.exec(String(udi)) ?? [];
  return type ? { type, unique: parts.join('-') } : undefined;
}

const records = (list: unknown): Record<string, unknown>[] =>
  Array.isArray(list) ? list.filter(isRecord) : [];

const pickerOf = (type: string): DatabaseForm => ({
  write: (key) => toUdi(type, key),
  read: (udi) => fromUdi(udi)?.unique,
});

const FORMS: Readonly<Record<string, DatabaseForm>> = {
  'Umbraco.ContentPicker': pickerOf('document'),
  'Umbraco.MemberPicker': pickerOf('member'),
  'Umbraco.MultiNodeTreePicker': {
    write: (picked) =>
      records(picked)
        .map(({ type, unique }) => toUdi(type, unique))
        .join(),
    read: (udis) => udis.split(',').flatMap((udi) => fromUdi(udi) ?? []),
  },
  'Umbraco.MultipleTextstring': {
    write: (texts) => [texts].flat().join('\n'),
    read: (lines) => lines.split(/\r?\n/),
  },
  'Umbraco.MultiUrlPicker': {
    write: (links) =>
      records(links).map(({ type, unique, ...link }) =>
        unique ? { ...link, udi: toUdi(type, unique) } : link,
      ),
    read: (links) => records(parseIfJson(links)).map(({ udi, ...link }) => ({ ...link, ...fromUdi(udi) })),
  },
  'Umbraco.Slider': {
    write: (range) => (isRecord(range) ? [...new Set([range['from'], range['to']])].join() : range),
    read(text) {
      const [from, to = from] = text.split(',').map(Number);
      return { from, to };
    },
  },
  'Umbraco.TrueFalse': {
    write: (isOn) => (isOn ? 1 : 0),
    read: (text) => /^(1|true)$/i.test(text),
  },
  'Umbraco.UploadField': {
    write: (file) => (isRecord(file) ? file['src'] : file),
    read: (src) => ({ src }),
  },
};

/** What the database gets for a sample value, or `null` for nothing. */
export function toDatabase(sample: unknown, schema: string): string | null {
  const form = FORMS[schema];
  return toStored(form && sample !== undefined && sample !== null ? form.write(sample) : sample);
}

/** The sample value for what the database holds. Inside a block, that need not be text. */
export function fromDatabase(stored: unknown, schema: string): unknown {
  const form = FORMS[schema];
  const text = toStored(stored);
  return form && text ? form.read(text) : toSample(stored, schema);
}
