import { posix } from 'node:path';
import { describePlace } from '../../read/file-place.js';
import { printable } from '../notes.js';
import {
  countPlaces,
  CSHARP_HEADINGS,
  describeVersions,
  groupBySuccessor,
  listByFile,
} from './csharp/wording.js';
import { CAUSE_HEADINGS, COLUMNS, describeLabels, listNotes, toHeadline, toRows } from './opening.js';
import { PAGE_STYLE } from './page-style.js';
import { redact } from './redact.js';
import type { Cause, CSharpReport, LabelSummary, ScanReport, Summary, ViewReport } from './report.js';
import { oncePerFile } from './summary.js';
import { capitalise, counted, firstFew, listSome } from './words.js';

/** How every page starts. A file that starts so is an earlier report, and may be replaced. */
export const PAGE_START = '<!doctype html>\n<!-- A report from umbraco-lit-bridge scan -->';

const VERDICTS = { ready: 'Will run', unknown: 'Needs a check', 'not-ready': 'Will not run' } as const;

/** A text, which is always escaped, or an element. */
type Content = string | Tag | readonly Content[];

interface Tag {
  /** With its class after a dot, such as `p.lead`. */
  readonly name: string;
  readonly content: readonly Content[];
}

const tag = (name: string, ...content: readonly Content[]): Tag => ({ name, content });

/** A scan's report as one page for a client. `folders` are the absolute paths that must not be in it. */
export function formatPage(report: ScanReport, folders: readonly string[]): string {
  const write = (content: Content): string => {
    if (typeof content === 'string')
      return printable(redact(content, folders)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
    if (!('name' in content)) return content.map(write).join('');
    const [name, ...classes] = content.name.split('.');
    const start = classes.length > 0 ? `${name} class="${classes.join(' ')}"` : name;
    return `<${start}>${write(content.content)}</${name}>${/^(code|span)$/.test(name!) ? '' : '\n'}`;
  };
  const title = `${report.name} on Umbraco 14 and later`;
  return `${PAGE_START}
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${write(tag('title', title))}<style>${PAGE_STYLE}</style>
</head>
${write(tag('body', tag('main', tag('h1', title), opening(report), appendix(report))))}</html>
`;
}

function opening(report: ScanReport): Content {
  const { summary } = report;
  const { causes, leftOut, labels, steps, of } = summary;
  return [
    tag('p.lead', toHeadline(report)),
    tag(
      'p.quiet',
      `Umbraco 14 replaced the backoffice, where editors work. A view is a screen or a part of one that was made for this ${of}, such as a dashboard or the preview of a block. No old view runs in the new backoffice by itself. The bridge, umbraco-lit-bridge, is a tool that wraps them so that they can. This report comes from reading the code, not from running it.`,
    ),
    kinds(summary),
    CAUSE_HEADINGS.map(([wanted, heading]) =>
      section(heading, causes.filter(({ verdict }) => verdict === wanted).map(cause)),
    ),
    section(
      'Folders that are left out',
      table(
        'table.pairs',
        ['Folder', 'Why'],
        leftOut.map(({ name, reason }) => [name, reason]),
      ),
    ),
    section('Block labels', aboutLabels(labels)),
    section('What to do, in this order', [
      tag(
        'ol.steps',
        steps.map(({ title, detail }) => tag('li', tag('h3', title), detail)),
      ),
    ]),
  ];
}

const section = (heading: string, content: readonly Content[], name = 'section'): Content =>
  content.length > 0 ? tag(name, tag('h2', heading), content) : [];

const list = (items: readonly Content[], name = 'ul'): Tag[] =>
  items.length > 0
    ? [
        tag(
          name,
          items.map((item) => tag('li', item)),
        ),
      ]
    : [];

function table(name: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Tag[] {
  if (rows.length === 0) return [];
  const head = tag(
    'thead',
    tag(
      'tr',
      headings.map((heading) => tag('th', heading)),
    ),
  );
  return [
    tag(
      name,
      head,
      tag(
        'tbody',
        rows.map((cells) =>
          tag(
            'tr',
            cells.map((cell) => tag('td', cell)),
          ),
        ),
      ),
    ),
  ];
}

function kinds(summary: Summary): Content {
  const rows = toRows(summary).map(([name, numbers]) => [
    name,
    ...numbers.map((count, index) =>
      tag(`span.${count ? Object.keys(VERDICTS)[index] : 'quiet'}`, String(count)),
    ),
  ]);
  return table('table.kinds', ['Kind of view', ...COLUMNS], rows);
}

function cause({ verdict, title, fix, details, files }: Cause): Content {
  return tag(
    `div.cause.cause-${verdict}`,
    tag('h3', `${title} (${counted(files.length, 'view')})`),
    tag('p', fix),
    list(firstFew(details, 6), 'ul.quiet'),
    tag(
      'p.quiet',
      tag(
        'code',
        listSome(
          files.map((file) => posix.basename(file)),
          8,
        ),
      ),
    ),
  );
}

function aboutLabels(labels: LabelSummary): Content[] {
  const about = describeLabels(labels);
  if (!about) return [];
  const rows = labels.unsupported.map(({ dataType, block, label, reason }) => [
    `${block} in "${dataType}"`,
    tag('code', label),
    reason,
  ]);
  return [
    tag(
      'p',
      `A label is the name under which editors see a block, and Umbraco 14 changed how labels are written. ${about}`,
    ),
    table('table', ['Block', 'Label', 'Why'], rows),
  ];
}

function appendix(report: ScanReport): Content {
  const notes = listNotes(report).map(({ message, file, line }) =>
    file && !message.startsWith(file) ? [message, ' ', tag('code', describePlace({ file, line }))] : message,
  );
  return [
    section(
      'For the developer: each view',
      table('table.views', ['View', 'Kind', 'On Umbraco 14+'], oncePerFile(report.views).map(toViewRow)),
      'section.appendix',
    ),
    report.csharp ? aboutCSharp(report.csharp) : [],
    section('For the developer: notes', list(notes, 'ul.quiet')),
  ];
}

function aboutCSharp({ risks, removedApis }: CSharpReport): Content {
  const aboutRisks = risks.map(({ title, fix, findings }) =>
    tag(
      'div.cause.cause-unknown',
      tag('h3', title),
      tag('p', fix),
      list(
        findings.map((finding) => [`${finding.message} `, tag('code', describePlace(finding))]),
        'ul.quiet',
      ),
    ),
  );
  const rows = groupBySuccessor(removedApis).map(([successor, apis]) => [
    apis.map((api) => [
      tag('p', tag('code', api.api), ` (${describeVersions(api)})`),
      list(
        listByFile(api.places).map((places) => tag('code', places)),
        'ul.quiet',
      ),
    ]),
    successor,
  ]);
  return [
    section(`For the developer: ${CSHARP_HEADINGS.risks}`, aboutRisks),
    section(
      `For the developer: ${CSHARP_HEADINGS.removed} (${countPlaces(removedApis)})`,
      table('table.removed', ['What is gone, and where it is used', 'Successor'], rows),
    ),
  ];
}

function toViewRow({ file, type, kind, verdict, missing, doubts, endpoints }: ViewReport): Content[] {
  const shown = type === 'undeclared' ? 'not-ready' : verdict;
  const findings = [
    ...missing.map((finding) => [`Missing: ${finding.message} `, tag('code', describePlace(finding))]),
    ...doubts.map((finding) => [`To check: ${finding.message} `, tag('code', describePlace(finding))]),
    ...endpoints.map((endpoint) => ['Calls ', tag('code', endpoint)]),
  ];
  return [[tag('code', file), list(findings)], capitalise(kind), tag(`span.${shown}`, VERDICTS[shown])];
}
