import type { OldPlugin } from '../../old-plugin.js';
import { BuiltProject } from '../../removed/built-file.js';
import { findRemovedApis } from '../../removed/find-removed.js';
import type { CSharpReport } from '../report.js';
import { findControllerRisks } from './controller-risks.js';
import { findEditorRisks } from './editor-risks.js';
import { findRemovalRisks } from './removal-risks.js';
import { groupRisks } from './risks.js';
import { findTreeRisks } from './tree-risks.js';

/** Says what the upgrade does to a plugin's C#: what stops compiling, and what changes without an error. */
export function scanCSharp(plugin: OldPlugin): CSharpReport | undefined {
  const project = new BuiltProject(plugin.csharp);
  const risks = groupRisks([
    ...project.files.flatMap((file) => [
      ...findControllerRisks(file),
      ...findRemovalRisks(file),
      ...findTreeRisks(file),
    ]),
    ...findEditorRisks(project, plugin.declared),
  ]);
  if (project.files.length + risks.length === 0) return undefined;
  return { hasCompanion: plugin.declared.hasCompanion, ...findRemovedApis(project), risks };
}
