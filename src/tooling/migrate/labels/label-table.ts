import type { DataType } from '../../read/schema/site-schema.js';
import type { ChangedCopy } from './changed-copy.js';
import type { SiteLabel } from './site-labels.js';

/** The AngularJS labels of one data type. It has no `copy` if none of them converts. */
export interface LabelGroup {
  readonly dataType: DataType;
  readonly labels: readonly SiteLabel[];
  readonly copy?: ChangedCopy;
}

const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

/** The site's text, kept from being read as Markdown or HTML. */
const prose = (text: string): string => oneLine(text).replace(/[\\`*_~[\]<>|&#$@]/g, '\\$&');

const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}

const cell = (text: string): string => code(text).replaceAll('|', '\\|');

function row(label: SiteLabel): string {
  const rest =
    label.status === 'converted'
      ? [
          label.ufm ? cell(label.ufm) : '(empty)',
          label.since,
          prose([...label.differences.map((text) => `Differs: ${text}`), ...label.remarks].join(' ')),
        ]
      : ['**None**', '', prose(label.status === 'unsupported' ? label.reason : '')];
  return `| ${[prose(label.blockName), cell(label.old), ...rest].join(' | ')} |`;
}

/** A table's source has a backslash before each bar, which must not get into a label. */
function forPasting(label: SiteLabel): string[] {
  if (label.status !== 'converted' || !label.ufm.includes('|')) return [];
  const fence = fenceFor(label.ufm, 3);
  return [`To paste for ${prose(label.blockName)}:`, `${fence}text\n${label.ufm}\n${fence}`];
}

function describeCopy({ dataType: { file, format }, copy }: LabelGroup): string {
  if (!copy) return `From ${code(file)}.`;
  if ('reason' in copy) return `${code(file)} has no changed copy. ${prose(copy.reason)}`;
  const step = !copy.isUpgraded
    ? "Put it in the upgraded site's `uSync/v<version>/DataTypes`, over the file for this data type, and import it."
    : `Put it over the site's file, and ${format === 'uSync' ? 'import it' : 'update the schema from the data files'}.`;
  return `A changed copy is in this folder, at ${code(file)}. ${step}`;
}

const section = (group: LabelGroup): string[] => [
  `## ${prose(group.dataType.name || group.dataType.key)}`,
  describeCopy(group),
  [
    '| Block | Old | New | From Umbraco | Notes |',
    '| --- | --- | --- | --- | --- |',
    ...group.labels.map(row),
  ].join('\n'),
  ...group.labels.flatMap(forPasting),
];

/** How many of a site's AngularJS labels convert, as a sentence. */
export function countLabels(groups: readonly LabelGroup[]): string {
  const labels = groups.flatMap((group) => group.labels);
  const converted = labels.filter(({ status }) => status === 'converted');
  return `AngularJS block labels converted to UFM: ${converted.length} of ${labels.length}.`;
}

const STEPS = `**Apply them after the upgrade.** Umbraco 13 would show the new labels as they are written, and 14+ show the old ones so.

1. Upgrade the site, to at least the version under "From Umbraco".
2. Export the data types again with uSync or Deploy, and commit the files, so that you can go back.
3. Use a data type's changed copy as its section says. A copy replaces all of the data type's settings, so if those have changed since, run the command again first.
4. Or paste each label in: Settings, Data Types, the data type, the block, Label.

A label marked **None** stays as it is in a copy. Write a new one for it.`;

/** The page that lists a site's old and new labels, in Markdown. */
export const formatLabelTable = (groups: readonly LabelGroup[]): string =>
  `${['# Block labels', countLabels(groups), STEPS, ...groups.flatMap(section)].join('\n\n')}\n`;
