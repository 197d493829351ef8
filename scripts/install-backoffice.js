// Puts a backoffice into the cache ahead of the specs, which would otherwise install it in several processes at once.
//   node scripts/install-backoffice.js <major>
import { installBackoffice } from '../dist/tooling/preview/modern/install.js';

await installBackoffice(Number(process.argv[2]), console.log);
