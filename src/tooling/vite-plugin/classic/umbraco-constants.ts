import { SandboxGraph } from '../sandbox/sandbox-graph.js';
import { BACKOFFICE } from './umbraco-package.js';

const graphsByRoot = new Map<string, SandboxGraph>();

/** The value of one of Umbraco's exports if it is a plain text or number, such as an alias or an entity type. */
export function constantOf(root: string, module: string, name: string): string | number | undefined {
  if (!/^[A-Z][A-Z\d_]*$/.test(name)) return undefined;
  if (!graphsByRoot.has(root)) graphsByRoot.set(root, new SandboxGraph(root));
  const graph = graphsByRoot.get(root)!;
  const value = graph.sandbox.attempt(() => graph.moduleAt(`${BACKOFFICE}/${module}`)?.readExport(name));
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}
