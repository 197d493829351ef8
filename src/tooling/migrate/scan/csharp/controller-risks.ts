import {
  childrenOf,
  type CSharpClass,
  field,
  hasModifier,
  type Node,
  shortName,
} from '../../../read/csharp/source.js';
import { nameOf } from '../../../read/csharp/usage.js';
import type { BuiltFile } from '../../removed/built-file.js';
import { listSome } from '../words.js';
import { asksForSection } from './companion-settings.js';
import type { RiskFinding } from './risks.js';

const BACKOFFICE_BASE = /^(UmbracoAuthorized(Api|Json)?|BackOfficeNotifications)Controller$/;

/** A policy that asks for more than a sign-in, or a filter that is named like one. */
const CHECKING_ATTRIBUTE =
  /^Authorize\((?!.*BackOfficeAccess\b).*\w|^(?!Authorize\b)\w*(Authori[sz]|Permission|Access|Admin)|Filter\b.*(Authori[sz]|Permission|Access)/s;
const CHECKING_CODE =
  /\b(AllowedSections|HasSectionAccess|UserHasSectionAccess|IsAdmin|IsSuper|IsInRole|AuthorizeAsync|CurrentUser\??\.Groups)\b/;

const attributesOf = (declaration: Node): Node[] =>
  childrenOf(declaration)
    .filter(({ type }) => type === 'attribute_list')
    .flatMap(childrenOf)
    .filter(({ type }) => type === 'attribute');

/** An attribute as it is written, without its namespace and the ending `Attribute`. */
function spell(attribute: Node): string {
  const name = field(attribute, 'name');
  return shortName(name).replace(/Attribute$/, '') + attribute.text.slice(name?.text.length).trim();
}

/** Finds a file's controllers whose callers change with the upgrade, or are more than the author may think. */
export function findControllerRisks(file: BuiltFile): RiskFinding[] {
  // Of a partial class, the part that names the base class stands for all.
  return file.classes.filter(({ bases }) => bases.length > 0).flatMap((type) => judgeClass(type, file));
}

function judgeClass(type: CSharpClass, file: BuiltFile): RiskFinding[] {
  const lineage = file.source.lineage(type);
  const bases = lineage.flatMap((part) => part.bases).map(shortName);
  const attributes = lineage.flatMap(({ node }) => attributesOf(node)).map(spell);
  const isApi = bases.includes('UmbracoApiController');
  if (!isApi && !bases.some((base) => BACKOFFICE_BASE.test(base))) return [];
  const at = (node: Node, kind: RiskFinding['kind'], message: string): RiskFinding => ({
    kind,
    message,
    ...file.placeOf(node),
  });
  const name = field(type.node, 'name')!;
  const isRouted = !hasModifier(type.node, 'abstract');
  if (isApi && !attributes.some((text) => /^IsBackOffice|^Authorize\(.*AuthorizationPolicies\./s.test(text)))
    return isRouted ? [at(name, 'public-controller', type.name)] : [];

  // UmbracoAuthorizedController is still Umbraco's own, and heeds the attribute.
  const isCompanions = !bases.includes('UmbracoAuthorizedController');
  const anonymous = (isCompanions ? [type.node, ...listActions([type])] : [])
    .flatMap((owner) => attributesOf(owner).map((attribute) => ({ owner, attribute })))
    .filter(({ attribute }) => file.isBuilt(attribute) && /^AllowAnonymous\b/.test(spell(attribute)))
    .map(({ owner, attribute }) =>
      at(
        attribute,
        'allow-anonymous',
        owner.id === type.node.id ? type.name : `${type.name}.${nameOf(owner)}`,
      ),
    );
  if (!isRouted || attributes.some((text) => CHECKING_ATTRIBUTE.test(text))) return anonymous;
  if (isCompanions && asksForSection(file)) return anonymous;
  const actions = listActions(lineage);
  const open = actions.filter((action) => !isChecked(action, lineage));
  const which = open.length < actions.length ? `: ${listSome([...new Set(open.map(nameOf))])}` : '';
  return open.length > 0 ? [...anonymous, at(name, 'no-section-check', type.name + which)] : anonymous;
}

function listActions(types: readonly CSharpClass[]): Node[] {
  return types
    .flatMap(({ members }) => [...members.values()].flat())
    .filter((member) => member.type === 'method_declaration' && hasModifier(member, 'public'))
    .filter(
      (method) => !hasModifier(method, 'static') && !attributesOf(method).map(spell).includes('NonAction'),
    );
}

/** Whether an action asks who the user is: by an attribute, in its body, or in a member that it names. */
function isChecked(action: Node, lineage: readonly CSharpClass[]): boolean {
  if (attributesOf(action).some((attribute) => CHECKING_ATTRIBUTE.test(spell(attribute)))) return true;
  const words = new Set(field(action, 'body')?.text.match(/\w+/g));
  const helpers = lineage.flatMap(({ members }) =>
    [...members].flatMap(([name, nodes]) => (words.has(name) ? nodes : [])),
  );
  return [action, ...helpers].some(({ text }) => CHECKING_CODE.test(text.replace(/^\s*\/\/.*/gm, '')));
}
