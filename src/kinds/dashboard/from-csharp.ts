import type { Declarations } from '../../tooling/model/declarations.js';
import { COMPUTED_VIEW, type CSharpCandidate, DECIDED_BY_CODE } from '../../tooling/model/old-form.js';
import { asText, type Value } from '../../tooling/read/csharp/evaluator.js';
import { readFixedList } from '../../tooling/read/csharp/fixed-list.js';
import type { ManifestDashboard } from '../../tooling/read/package-manifest.js';
import { findSwitch } from '../shared/csharp-switches.js';
import type { OldDashboard } from './old-dashboard.js';

const ACCESS_KEYS = new Map([
  ['AccessRuleType.Grant', 'grant'],
  ['AccessRuleType.Deny', 'deny'],
  ['AccessRuleType.GrantBySection', 'grantBySection'],
]);

/** Reads a class that implements `IDashboard`. */
export function readDashboardClass(
  { type, bases, values, origin }: CSharpCandidate,
  declared: Declarations,
): OldDashboard[] {
  if (!bases.includes('IDashboard')) return [];
  const alias = asText(values.member(type, 'Alias')) || type.name;
  const sections = readFixedList(values, 'Sections') ?? [];
  const rules = readFixedList(values, 'AccessRules');
  const doubt =
    findSwitch(values, 'IDashboard') ?? (rules ? undefined : 'its AccessRules are not one fixed list');
  const weight = values.attribute(type.node, 'Weight')?.listed[0];
  if (sections.includes(undefined))
    declared.note(
      `The dashboard ${alias} is missing from a section whose alias is not a constant.`,
      origin.place,
    );
  return [
    {
      ...origin,
      alias,
      view: asText(values.member(type, 'View')) ?? COMPUTED_VIEW,
      sections: sections.filter((section) => typeof section === 'string'),
      weight: typeof weight === 'number' ? weight : 100,
      access: rules && !doubt ? rules.map(toAccessRule) : [{ deny: DECIDED_BY_CODE }],
      doubt,
    },
  ];
}

function toAccessRule(rule: Value): ManifestDashboard['access'][number] {
  const key = rule instanceof Map && ACCESS_KEYS.get(asText(rule.get('Type')) ?? '');
  return key ? { [key]: asText(rule.get('Value')) ?? DECIDED_BY_CODE } : { deny: DECIDED_BY_CODE };
}
