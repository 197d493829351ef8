import type { auto, IModule, IPromise, IQService } from 'angular';
import type { PluginFacts } from './plugin-facts.js';
import type { MenuItem, SectionRequest, SidebarParts, TreeNode } from './sidebar.js';

interface Menu {
  menuItems: MenuItem[];
}

interface TreeResource {
  loadApplication(request: SectionRequest): IPromise<TreeNode>;
  loadNodes(request: { node: TreeNode }): IPromise<TreeNode[]>;
  loadMenu(node: TreeNode): IPromise<Menu>;
}

/**
 * Adds a plugin's trees and actions to what `treeResource` gives Umbraco's own sidebar. The bundle is fetched when
 * a section or a menu first needs it. If that fails, Umbraco's trees show without the plugin's.
 */
export function feedSidebar(app: IModule, { attribute, sidebar }: PluginFacts): void {
  const { sections, nodeTypes } = sidebar!;
  let started: Promise<SidebarParts> | undefined;

  function start(injector: auto.IInjectorService): Promise<SidebarParts> {
    started ??= new Promise((resolve) => {
      const parts: SidebarParts = { announce: () => resolve(parts) };
      const root = document.createElement('div');
      root.hidden = true;
      root.setAttribute(attribute, '');
      document.body.appendChild(root);
      // The directive makes the root an alert when the bundle has failed.
      new MutationObserver(parts.announce).observe(root, { attributeFilter: ['role'] });
      const scope = Object.assign(injector.get('$rootScope').$new(), { ulbSidebar: parts });
      // eslint-disable-next-line no-restricted-syntax -- The element has only the attribute that the build named.
      injector.get('$compile')(root)(scope);
    });
    return started;
  }

  function decorate(resource: TreeResource, $q: IQService, injector: auto.IInjectorService): TreeResource {
    const { loadApplication, loadNodes, loadMenu } = resource;
    const extend = <Answer>(
      answer: IPromise<Answer>,
      add: (parts: SidebarParts, given: Answer) => Promise<Answer> | undefined,
    ): IPromise<Answer> => {
      const starting = start(injector);
      return answer.then((given) =>
        starting
          .then((parts) => add(parts, given))
          .catch(console.error)
          .then((extended) => extended ?? given),
      );
    };

    resource.loadApplication = (request) => {
      const answer = loadApplication.call(resource, request);
      const isSidebar = request.cacheKey && !request.tree && !request.isDialog;
      if (!isSidebar || !sections.includes(request.section.toLowerCase())) return answer;
      return extend(answer, (parts, root) => parts.addTrees?.(root, request));
    };
    resource.loadNodes = (request) =>
      request?.node?.ulbLoadChildren
        ? $q.when(request.node.ulbLoadChildren())
        : loadNodes.call(resource, request);
    resource.loadMenu = (node) => {
      if (node.ulbLoadMenu) return $q.when(node.ulbLoadMenu()).then((menuItems) => ({ menuItems }));
      const answer = loadMenu.call(resource, node);
      if (!nodeTypes.includes(node.nodeType ?? node.metaData?.treeAlias ?? '')) return answer;
      return extend(answer, (parts, menu) =>
        parts
          .actionsForNode?.(node)
          .then((items) => Object.assign(menu, { menuItems: menu.menuItems.concat(items) })),
      );
    };
    return resource;
  }

  // A menu item's `jsAction` names this service. Every loader registers the same one.
  app.value('ulbMenu', { run: ({ action }: { action: MenuItem }) => action.ulbRun() });
  app.config([
    '$provide',
    (provide: auto.IProvideService) =>
      provide.decorator('treeResource', ['$delegate', '$q', '$injector', decorate]),
  ]);
}
