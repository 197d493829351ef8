export type { TestDialog } from './testing/memory-dialogs.js';
export { TestBackoffice, type TestBackofficeOptions } from './testing/test-backoffice.js';
