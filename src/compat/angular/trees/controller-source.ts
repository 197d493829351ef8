import { messageOf } from '../../../dom/problem.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';
import { HttpError } from '../../../services/http.js';
import { toClassicSection } from '../../../services/identifiers/sections.js';
import { ADD_COMPANION } from '../../../services/requests/companion.js';
import type { DeclaredTree } from './declared-tree.js';
import { isUntranslated, labelText } from './texts.js';
import type { TreeSource } from './tree.js';
import { type Menu, type NodeAnswer, ROOT_ID } from './tree-node.js';

/** Who asks a controller. */
export interface Asker {
  readonly services: Pick<BackofficeServices, 'http' | 'localization'>;
  /** The addresses of the C# companions that serve the tree's plugin. */
  readonly companions: readonly string[];
}

const isNode = (answer: unknown): boolean =>
  ['string', 'number'].includes(typeof (answer as NodeAnswer | undefined)?.id);
const isNodeList = (answer: unknown): boolean => Array.isArray(answer) && answer.every(isNode);
const isMenu = (answer: unknown): boolean => Array.isArray((answer as Menu | undefined)?.menuItems);

/**
 * The nodes of a `TreeController`, by the requests of Umbraco 13's `tree.resource.js`.
 *
 * @param extra - More of the query, such as `use=dialog`. The controller hands it on in each node's addresses.
 */
export function controllerSource(
  { tree, section, label, controller }: DeclaredTree,
  { services: { http, localization }, companions }: Asker,
  extra: string = '',
): TreeSource {
  const application = toClassicSection(section);
  const query = { application, tree, use: 'main', ...Object.fromEntries(new URLSearchParams(extra)) };
  const urlOf = (action: string, id?: NodeAnswer['id']): string =>
    `${controller}${action}?${new URLSearchParams(id === undefined ? query : { id: String(id), ...query })}`;
  const title = (): string => labelText(localization, label) ?? tree;
  // A server says `null` for a node without a menu. Only a sample answer leaves the field out.
  const withMenu = (node: NodeAnswer): NodeAnswer => ({ menuUrl: urlOf('GetMenu', node.id), ...node });

  async function ask<T>(subject: string, url: string, isRight: (answer: unknown) => boolean): Promise<T> {
    try {
      const answer = await http.get<T>(url);
      if (isRight(answer)) return answer;
      throw new Error(`${url.split('?')[0]} answered with something else.`);
    } catch (cause) {
      const isAbsent = cause instanceof HttpError ? [200, 404].includes(cause.status) : true;
      const fix = isAbsent
        ? ` Its TreeController needs the C# companion (${ADD_COMPANION}), or sample answers in a preview.`
        : '';
      throw new Error(`The tree "${tree}" did not give ${subject}. ${messageOf(cause)}${fix}`, { cause });
    }
  }

  return {
    alias: tree,
    section: application,
    get plainRoot() {
      return { id: ROOT_ID, name: title() };
    },
    async fetchRoot() {
      try {
        const root = await ask<NodeAnswer | null>('its root', urlOf('GetRootNode'), orNothing(isNode));
        if (!root) return undefined;
        return {
          hasChildren: true,
          ...withMenu(root),
          name: isUntranslated(root.name, tree) ? title() : root.name,
        };
      } catch (error) {
        // Umbraco 8-13 leave out a tree whose controller refuses the user (ApplicationTreeController.cs).
        const { cause } = error as Error;
        const status = cause instanceof HttpError && cause.status;
        if (status === 403) return undefined;
        if (status !== 404 || companions.length === 0) throw error;
        console.warn(
          `The tree "${tree}" is left out: a composer removed it, or ${controller} is not its address.`,
        );
        return undefined;
      }
    },
    async fetchChildren({ id, childNodesUrl }) {
      const url = childNodesUrl || urlOf('GetNodes', id);
      return (await ask<NodeAnswer[]>('its nodes', url, orNothing(isNodeList)))?.map(withMenu) ?? [];
    },
    async fetchMenu({ id, menuUrl }) {
      return (await ask<Menu>('this menu', menuUrl || urlOf('GetMenu', id), orNothing(isMenu))) ?? NO_MENU;
    },
  };
}

const NO_MENU: Menu = { menuItems: [] };

/** Controllers return `null` for a node that has no children or no menu. */
const orNothing =
  (isRight: (answer: unknown) => boolean) =>
  (answer: unknown): boolean =>
    answer === null || answer === undefined || isRight(answer);
