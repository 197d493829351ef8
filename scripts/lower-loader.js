// Lowers the parts of the loader for Umbraco 8-13 to ES5, which is all that those servers' minifiers are sure to take.
// Vite cannot, and TypeScript is not installed with the package, so this happens when the package is built.
//
// Each part becomes an expression for the one function that it exports, which is named as its file is. So a part
// imports only types. It also uses `for…of` and spreading only on arrays, since ES5 has no iterators.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

// An import would first search all 9 MB of the compiler for its exports.
const typescript = createRequire(import.meta.url)('typescript');

const FOLDER = 'page/classic/loader';
const PARTS = {
  'register-plugin': 'registerPlugin',
  'keep-stored-keys': 'keepStoredKeys',
  'give-blocks-views': 'giveBlocksViews',
  'feed-sidebar': 'feedSidebar',
  'route-workspaces': 'routeWorkspaces',
  'start-with-backoffice': 'startWithBackoffice',
};
const compilerOptions = { target: 'es5', module: 'commonjs', removeComments: true, newLine: 'lf' };

for (const [file, name] of Object.entries(PARTS)) {
  const source = readFileSync(`src/${FOLDER}/${file}.ts`, 'utf8');
  const { outputText } = typescript.transpileModule(source, { compilerOptions });
  writeFileSync(
    `dist/${FOLDER}/${file}.es5.js`,
    `(function (exports) {\n${outputText}return ${name};\n})({})`,
  );
}
