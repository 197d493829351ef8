import { blockView } from '../../../kinds/block-view/kind.js';
import { oldPropertyEditors } from '../../../kinds/property-editor-ui/old-form.js';
import { isAboutStoredIds } from '../../../kinds/property-editor-ui/stored-ids.js';
import { ADD_COMPANION } from '../../../services/requests/companion.js';
import { OLD_MEDIA_PICKER } from '../../../services/values/core-shapes.js';
import { isManifest } from '../../read/find-files.js';
import { InputError } from '../../read/input-error.js';
import { sameText } from '../../read/letter-case.js';
import { isCoreEditor } from '../../read/schema/data-type-config.js';
import type { DataType, SiteSchema } from '../../read/schema/site-schema.js';
import type { OldPlugin } from '../old-plugin.js';
import { countPlaces } from './csharp/wording.js';
import type { CSharpReport, Step, Summary, ViewReport } from './report.js';
import { counted, listSome } from './words.js';

/** What the steps are chosen by. Each view file is there once. */
interface Facts extends Omit<Summary, 'steps'> {
  readonly plugin: OldPlugin;
  readonly csharp?: CSharpReport;
  readonly views: readonly ViewReport[];
  /** Those that are left out until a flag says who sees them, or where. */
  readonly undecided: readonly ViewReport[];
  /** Those that lack something else. */
  readonly broken: readonly ViewReport[];
}

/** Gives a step, if it applies. */
type Rule = (facts: Facts) => Step | false;

/** Editors that Umbraco 14 removed, and whose content the upgrade does not convert. */
const REMOVED_EDITORS = new Map([
  ['Umbraco.NestedContent', 'Nested Content'],
  ['Umbraco.Grid', 'the old Grid layout'],
]);

const isShown = ({ type }: ViewReport): boolean => type !== 'undeclared';
const filesOf = (views: readonly ViewReport[]): string => listSome(views.map(({ file }) => file));

const fixManifests: Rule = ({ plugin: { texts } }) => {
  const files = [...texts].flatMap(([file, read]) =>
    isManifest(file) && read instanceof InputError ? file : [],
  );
  return (
    files.length > 0 && {
      title: 'Correct what could not be read, and scan again',
      detail: `Nothing that is declared in ${listSome(files)} is known. The notes say what is wrong.`,
    }
  );
};

const exportTypes: Rule = ({ plugin: { site, schema }, views, labels }) => {
  const unlinked = views.some(({ kind }) => kind.startsWith('unlinked '));
  const why = 'The upgrade drops the link from each block to its view, and its old label stops working.';
  if (!site)
    return (
      unlinked && {
        title: 'Link the block views before the upgrade',
        detail: `${why} Export the site's data types with uSync or Deploy and scan the whole site, or give each link with --block-view.`,
      }
    );
  if (!schema.source)
    return {
      title: `Export the data types before the upgrade${unlinked ? '' : ', if the site has blocks'}`,
      detail: `No files of uSync or Deploy were found, so blocks were not checked. ${why} Export the data types and document types with uSync, and scan again.`,
    };
  const hasBlocks =
    views.some(({ type }) => type === blockView.type) || labels.converted + labels.unsupported.length > 0;
  return (
    (hasBlocks || unlinked) && {
      title: 'Export the data types once more, and keep a copy',
      detail: `${why} This report is as current as ${schema.source.format}'s files in ${schema.source.folder}.${unlinked ? ' Link any block view that is still unlinked then with --block-view, or delete it.' : ''}`,
    }
  );
};

/** The data types that some property has. */
function listUsed({ dataTypes, contentTypes }: SiteSchema): DataType[] {
  const keys = new Set(
    contentTypes.flatMap(({ properties }) => properties).map(({ dataTypeKey }) => dataTypeKey),
  );
  return dataTypes.filter(({ key }) => keys.has(key));
}

const moveContent: Rule = ({ plugin: { schema } }) => {
  const used = listUsed(schema).filter(({ editor }) => REMOVED_EDITORS.has(editor));
  const editors = [...new Set(used.map(({ editor }) => REMOVED_EDITORS.get(editor)!))];
  return (
    used.length > 0 && {
      title: `Move content from ${listSome(editors)} to blocks`,
      detail: `Umbraco 14+ cannot edit it, and the upgrade does not convert it. It is in ${counted(used.length, 'data type')}: ${listSome(used.map(({ name }) => `"${name}"`))}.`,
    }
  );
};

const switchMediaPickers: Rule = ({ plugin: { schema } }) => {
  const used = listUsed(schema).filter(({ editor }) => editor === OLD_MEDIA_PICKER);
  return (
    used.length > 0 && {
      title: 'After the upgrade, replace the legacy Media Picker',
      detail: `Umbraco 14+ lack it, and the upgrade leaves its data types with no editor. Choose the current Media Picker, which reads the old values, for ${listSome(used.map(({ name }) => `"${name}"`))}.`,
    }
  );
};

const convertIds: Rule = ({ views }) => {
  const editors = views.filter(({ doubts }) => doubts.some(isAboutStoredIds));
  return (
    editors.length > 0 && {
      title: 'Keep stored numeric ids working, or convert them',
      detail: `The new backoffice knows an item only by its key. With the C# companion, numeric ids keep working: ${ADD_COMPANION}. Without it, check what these editors store, and change numbers to UDIs while the old site runs: ${filesOf(editors)}.`,
    }
  );
};

const startOn13: Rule = ({ plugin, of }) => {
  const editors = plugin.declared.entriesOf(oldPropertyEditors).filter(({ from }) => from !== 'csharp');
  return (
    editors.length > 0 && {
      title: `Start ${of === 'site' ? 'the' : 'each'} site once on Umbraco 13.1 or later`,
      detail: `Do it after the last data type is made. That start records the property editors from package.manifest, and without it the upgrade leaves their data types with no editor: ${listSome(editors.map(({ alias }) => alias))}.`,
    }
  );
};

const updatePackages: Rule = ({ leftOut, plugin: { schema, declared } }) => {
  const folders = leftOut.filter(({ status }) => status === 'vendored').map(({ name }) => name);
  // Since Umbraco 10 most packages have no folder in the site, so only their editors show that they are there.
  const own = declared.entriesOf(oldPropertyEditors);
  const editors = [...new Set(listUsed(schema).map(({ editor }) => editor))].filter(
    (editor) => !isCoreEditor(editor) && !own.some(({ alias }) => sameText(alias, editor)),
  );
  const parts = [
    folders.length > 0 &&
      `These folders are not carried over, and the list above says what to do for each: ${listSome(folders, 8)}.`,
    editors.length > 0 &&
      `Content uses editors that are neither Umbraco's nor seen to be the site's own: ${listSome(editors, 8)}.`,
  ].filter(Boolean);
  return (
    parts.length > 0 && {
      title: "Get the packages' releases for Umbraco 14+, or replace them",
      detail: parts.join(' '),
    }
  );
};

const addCompanion: Rule = ({ plugin, views, csharp }) => {
  const endpoints = listOwnEndpoints(views.filter(isShown));
  const parts = [
    endpoints.length > 0 &&
      `The views call ${counted(endpoints.length, 'endpoint')}, and the old backoffice controllers do not exist on 14+.`,
    `The companion keeps controllers at their addresses, with their JSON, and lets dashboards, sections and content apps in C# compile: ${ADD_COMPANION}.`,
    plugin.csharp.length === 0 && 'Scan again with --source <project folder> to learn what else must change.',
  ].filter(Boolean);
  const isNeeded = endpoints.length > 0 || !!csharp?.needsCompanion;
  return (
    isNeeded && !plugin.declared.hasCompanion && { title: 'Add the C# companion', detail: parts.join(' ') }
  );
};

const portCSharp: Rule = ({ csharp: { removedApis = [], risks = [] } = {} }) => {
  const versions = [...new Set(removedApis.map(({ removedIn }) => Math.max(14, removedIn)))];
  const byVersion = versions.map(
    (version) =>
      `${countPlaces(removedApis.filter(({ removedIn, backIn = Infinity }) => removedIn <= version && version < backIn))} for ${version}`,
  );
  const findings = risks.flatMap(({ findings }) => findings);
  const parts = [
    removedApis.length > 0 &&
      `The companion does not give back ${counted(removedApis.length, 'API')} that the code uses. Change ${listSome(byVersion, byVersion.length)}. The list for the developer has each line, and its successor.`,
    findings.length > 0 &&
      `Look at the ${counted(findings.length, 'place')} where the compiler will not warn you.`,
  ].filter(Boolean);
  return parts.length > 0 && { title: 'Port the rest of the C#', detail: parts.join(' ') };
};

const decide: Rule = ({ undecided }) =>
  undecided.length > 0 && {
    title: `Say who sees ${counted(undecided.length, 'view')}, or where`,
    detail: `The reasons above give the flag for ${filesOf(undecided)}.`,
  };

const fixViews: Rule = ({ broken: all }) => {
  const broken = all.filter(isShown);
  const parts = [
    broken.length > 0 && `Correct or rewrite ${counted(broken.length, 'view')}.`,
    broken.some(({ type }) => type === blockView.type) &&
      "A block without its view can still be edited, in Umbraco's plain look.",
  ].filter(Boolean);
  return parts.length > 0 && { title: 'Deal with the views that will not run', detail: parts.join(' ') };
};

const wrap: Rule = ({ plugin: { extensions, scripts, styles, site }, of, labels }) =>
  extensions.length + labels.converted + (site ? scripts.length + styles.length : 0) > 0 && {
    title: `Wrap the ${of}`,
    detail:
      'Run "umbraco-lit-bridge wrap <folder> --out <dir>" with the flags of this scan, and deploy what it writes. The result runs on the old and the new Umbraco.',
  };

const upgrade: Rule = () => ({ title: 'Upgrade Umbraco', detail: 'Back up the database first.' });

const applyLabels: Rule = ({ labels: { converted, since, unsupported } }) => {
  const parts = [
    converted > 0 &&
      `Apply the ${counted(converted, 'converted label')} that "wrap" writes${since > 14 ? `. To show them all takes Umbraco ${since} or later` : ''}.`,
    unsupported.length > 0 && `Write ${counted(unsupported.length, 'label')} by hand.`,
  ].filter(Boolean);
  return (
    parts.length > 0 && {
      title: 'After the upgrade, change the block labels',
      detail: `${parts.join(' ')} Until then, editors see a label's code in place of its text.`,
    }
  );
};

const tryViews: Rule = ({ views }) => {
  const unsure = views.filter((view) => isShown(view) && view.verdict === 'unknown');
  return (
    unsure.length > 0 && {
      title: `Try the ${unsure.length > 1 ? `${unsure.length} views that need` : 'view that needs'} a check`,
      detail: '"umbraco-lit-bridge preview" shows views on the new backoffice before any upgrade.',
    }
  );
};

const RULES = [
  fixManifests,
  exportTypes,
  moveContent,
  convertIds,
  startOn13,
  updatePackages,
  addCompanion,
  portCSharp,
  decide,
  fixViews,
  tryViews,
  wrap,
  upgrade,
  switchMediaPickers,
  applyLabels,
];

/** What to do for the upgrade, in order. Only the steps that apply are listed. */
export const listSteps = (facts: Facts): Step[] => RULES.flatMap((rule) => rule(facts) || []);

/** The requests of some views that go to the site's own C#, and not to another site or to a file. */
export function listOwnEndpoints(views: readonly ViewReport[]): string[] {
  const endpoints = [...new Set(views.flatMap(({ endpoints }) => endpoints))];
  return endpoints.filter((endpoint) => !/^\S+ (https?:)?\/\/|App_Plugins\//i.test(endpoint)).sort();
}
