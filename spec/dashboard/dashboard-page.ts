import { TabDashboard, tabServiceContext } from '../../src/dashboard.js';
import { attach, define, settle } from '../support/dom.js';

export class ShopDashboard extends TabDashboard {
  localizationPrefix = 'shop';
}
export const dashboardTag = define(ShopDashboard);

/** Shows a dashboard over a list of tabs or a tab service, and reads it as a user would. */
export async function showDashboard(source, contexts = []) {
  const dashboard = new ShopDashboard();
  if (source)
    dashboard.SetContext(
      Array.isArray(source) ? { GetTabs: async () => ({ results: source }) } : source,
      tabServiceContext,
    );
  for (const [service, context] of contexts) dashboard.SetContext(service, context);
  attach(dashboard);
  await settle();
  const root = dashboard.shadowRoot;
  const tabs = () => [...root.querySelectorAll('uui-tab')];
  return {
    dashboard,
    root,
    tabs,
    names: () => tabs().map((tab) => tab.textContent.trim()),
    panel: () => root.querySelector('[part=panel]:not([hidden])'),
    async select(index) {
      tabs()[index].click();
      await settle();
    },
  };
}
