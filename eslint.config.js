import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import local from './scripts/eslint-rules.js';

/** For each folder of browser code, the folders that it may not import. Imports point towards services/ and context/. */
const BUILD = ['kinds', 'tooling'];
const OUTER = ['page', 'hosts', 'compat', 'testing', ...BUILD];
const FORBIDDEN = {
  dom: [...OUTER, 'context', 'services', 'angular', 'dashboard'],
  context: [...OUTER, 'services', 'angular', 'dashboard'],
  services: [...OUTER, 'angular', 'dashboard'],
  angular: ['hosts', 'compat', 'testing', ...BUILD, 'services', 'dashboard'],
  dashboard: OUTER,
  page: ['angular', 'dashboard', 'hosts', 'compat', 'testing', ...BUILD],
  testing: ['page', 'hosts', 'compat', ...BUILD],
  'hosts/shared': ['classic', 'modern', 'compat', 'testing', ...BUILD],
  'hosts/classic': ['modern', 'compat', 'testing', ...BUILD],
  'hosts/modern': ['classic', 'compat', 'testing', ...BUILD],
  compat: ['hosts', 'testing', ...BUILD],
};

/** The folders of Node code, from the lowest layer up. Each imports only those before it. */
const NODE_LAYERS = [
  'tooling/read',
  'tooling/model',
  'kinds',
  'tooling/vite-plugin',
  'tooling/migrate',
  'tooling/preview',
  'tooling/cli',
];

/** Matches a relative import from any of some folders. */
const from = (folders) => `^(\\.\\./)+(hosts/|tooling/)?(${folders.join('|')})/`;

const SEE_LAYERS = 'See the layers in docs/architecture.md.';

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const nodeLayer = (folder, index) =>
  forbidImports(
    [`src/${folder}/**`],
    ...NODE_LAYERS.slice(index + 1).map((above) => ({
      regex: from([above.replace('tooling/', '')]),
      message: SEE_LAYERS,
    })),
    {
      regex: '/browser/',
      message: 'Node code names a browser module with browserModules, and never loads it.',
    },
  );

/** Matches an import, from a kind's `browser` folder, of anything in `src/kinds` that is not in such a folder. */
const KINDS_NODE_CODE = '^\\.\\./(?!\\.\\./\\.\\./|.*/browser/)';

/** A kind's browser code imports no Node code, and its code for one host imports nothing for the other. */
const kindInBrowser = (files, ...otherHosts) =>
  forbidImports([`src/kinds/*/browser/${files}`], {
    regex: [
      from(['testing', 'tooling', ...otherHosts]),
      '^node:',
      KINDS_NODE_CODE,
      ...otherHosts.map((host) => `(^\\.|/browser)/${host}`),
    ].join('|'),
    message: SEE_LAYERS,
  });

/** The ways in which text becomes code or markup. Each use says, in a comment that allows it, whose text it takes. */
const EVALUATING = [
  "MemberExpression[property.name='$eval']",
  'CallExpression[callee.property.name=/^\\$(watch(Group|Collection)?|evalAsync|apply(Async)?)$/] > :first-child:not(:function, Identifier, Literal, ArrayExpression)',
  'CallExpression[callee.property.name=/^\\$(watch|eval|apply)/] > ArrayExpression > :not(:function, Identifier, Literal)',
  'CallExpression > Literal[value=/^\\$(compile|interpolate|parse)$/]',
  'CallExpression[callee.name=/^(\\$(compile|interpolate|parse)|unsafe(HTML|SVG|Static|MathML))$/]',
  "AssignmentExpression[left.property.name=/^(innerHTML|outerHTML|srcdoc)$/][right.type!='Literal']",
  'CallExpression[callee.property.name=/^(html|insertAdjacentHTML|setHTMLUnsafe|createContextualFragment|trustAs\\w*)$/][arguments.length>0]',
  'TemplateElement[value.raw=/\\.(inner|outer)HTML=|\\sng-(bind|class|disabled|hide|if|include|init|model|pattern|readonly|required|show|style)="[^"]*\\{\\{/]',
];

export default defineConfig(
  { ignores: ['**/dist', '.build'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,legacy,examples}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{src,legacy,examples,templates}/**'],
    ignores: ['src/tooling/**'],
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        ...EVALUATING.map((selector) => ({
          selector,
          message:
            'Run-time text must never be evaluated or become markup. For an attribute, use evaluateAttribute.',
        })),
      ],
    },
  },
  {
    files: ['spec/**', 'bench/**', 'examples/**/*.js'],
    languageOptions: { globals: { ...globals.jasmine, angular: 'readonly', Umbraco: 'readonly' } },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local },
    rules: { 'local/exports-have-docs': 'error', 'local/module-keys-match': 'error' },
  },
  Object.entries(FORBIDDEN).map(([folder, others]) =>
    forbidImports([`src/${folder}/**`], { regex: `${from(others)}|^node:`, message: SEE_LAYERS }),
  ),
  NODE_LAYERS.map(nodeLayer),
  kindInBrowser('**'),
  kindInBrowser('classic*', 'modern'),
  kindInBrowser('modern*', 'classic'),
  forbidImports(['examples/**'], {
    regex: '^(\\.\\./){2,}(src|dist)/',
    message: 'Examples import the package by its name.',
  }),
);
