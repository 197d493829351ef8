import { httpContext, requireContext } from 'umbraco-lit-bridge';
import { HttpTabService, TabDashboard, tabServiceContext } from 'umbraco-lit-bridge/dashboard';
import { Redirects, redirectsContext } from './redirects.js';
import './tabs/overview.js';
import './tabs/recommendations.js';
import './tabs/redirect-list.js';

export default class UrlTrackerDashboard extends TabDashboard {
  override localizationPrefix = 'urlTracker';

  override connectedCallback(): void {
    const redirects = new Redirects(requireContext(this, httpContext));
    this.SetContext(redirects, redirectsContext);
    this.SetContext(new HttpTabService({ url: 'tabs', http: redirects.api }), tabServiceContext);
    super.connectedCallback();
  }
}
