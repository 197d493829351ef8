/**
 * A dashboard whose tabs come from a service.
 *
 * @packageDocumentation
 */

export { HttpTabService, type HttpTabServiceOptions } from './dashboard/http-tab-service.js';
export { TabDashboard } from './dashboard/tab-dashboard.js';
export { type Tab, type TabResponse, type TabService, tabServiceContext } from './dashboard/tab-service.js';
