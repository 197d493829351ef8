/**
 * The backoffice's services in memory, for testing an element.
 *
 * @packageDocumentation
 */

export type { TestDialog } from './testing/memory-dialogs.js';
export { TestBackoffice, type TestBackofficeOptions } from './testing/test-backoffice.js';
