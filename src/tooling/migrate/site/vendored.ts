import { KNOWN_PACKAGES } from './known-packages.js';

/** What tells a package's folder from one of the site's own. */
export interface PackageEvidence {
  /** The NuGet packages that the site's projects reference. */
  readonly packages: readonly string[];
  /** The names and package ids of those projects. */
  readonly ownNames: readonly string[];
  /** The text of each of their C# files. */
  readonly code: readonly string[];
}

/** Libraries that have no backoffice. A folder that is named after one is the site's own screen for it. */
const NO_BACKOFFICE = /^(Microsoft|System|Azure|Google|AWSSDK|Serilog|Hangfire|Newtonsoft)\b/i;
const ADVICE = 'Get its release for Umbraco 14+.';

const lettersOf = (name: string): string => name.replace(/[.\s_-]/g, '').toLowerCase();

/** Says which package a folder in `App_Plugins` belongs to, and what to do, if that is beyond doubt. */
export function explainVendored(folder: string, evidence: PackageEvidence): string | undefined {
  const { packages, ownNames } = evidence;
  if (ownNames.some((name) => lettersOf(name) === lettersOf(folder))) return undefined;
  const known = KNOWN_PACKAGES.find(
    ({ folders, needs }) => folders.test(folder) && (!needs || packages.some((id) => needs.test(id))),
  );
  if (known) return `It is the package ${known.name ?? folder}. ${known.advice ?? ADVICE}`;
  const id = packages.find((id) => isFolderOf(id, folder));
  return id && !isNamedInCode(folder, evidence) ? `It is the package ${id}. ${ADVICE}` : undefined;
}

/** The package that a folder is named like, for one that is not taken for a package's. */
export const findNamesake = (folder: string, { packages }: PackageEvidence): string | undefined =>
  packages.find((id) => !NO_BACKOFFICE.test(id) && lettersOf(id) === lettersOf(folder));

function isFolderOf(id: string, folder: string): boolean {
  if (NO_BACKOFFICE.test(id)) return false;
  // An id of one word, such as SendGrid, is as likely to be a client that the site's own dashboard uses.
  if (lettersOf(id) === lettersOf(folder)) return id.includes('.') || /^(u[A-Z]|Umb)/.test(id);
  // Its folder is known to have its whole id, so a shorter one is the site's, such as its own BlockPreview.
  if (KNOWN_PACKAGES.some(({ name, folders }) => name && folders.test(id))) return false;
  // Many packages drop their prefix. What is left must be more than a word such as Forms or Redirects.
  const [, isCommunity, rest = ''] =
    /^(?:(Our\.Umbraco\.(?:Community\.)?|Umbraco\.Community\.)|.*Umbraco\.?)(.+)$/i.exec(id) ?? [];
  const words = rest.match(/[A-Z][a-z]+/g)?.length ?? 0;
  return lettersOf(rest) === lettersOf(folder) && words >= (isCommunity ? 2 : 3);
}

/** C# that names a folder's files registers them, which a package would do itself. */
function isNamedInCode(folder: string, { code }: PackageEvidence): boolean {
  const url = `app_plugins/${folder.toLowerCase()}/`;
  return code.some((text) => text.toLowerCase().includes(url));
}
