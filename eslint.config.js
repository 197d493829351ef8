import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** For each folder under src/, the folders that it may not import. Imports point towards services/ and context/. */
const OUTER = ['hosts', 'compat', 'testing', 'tooling'];
const FORBIDDEN = {
  dom: [...OUTER, 'context', 'services', 'angular', 'dashboard'],
  context: [...OUTER, 'services', 'angular', 'dashboard'],
  services: [...OUTER, 'angular', 'dashboard'],
  angular: [...OUTER, 'services', 'dashboard'],
  dashboard: OUTER,
  testing: ['hosts', 'compat', 'tooling'],
  'hosts/shared': ['classic', 'modern', 'compat', 'testing', 'tooling'],
  'hosts/classic': ['modern', 'compat', 'testing', 'tooling'],
  'hosts/modern': ['classic', 'compat', 'testing', 'tooling'],
  compat: ['hosts', 'testing', 'tooling'],
};

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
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
  Object.entries(FORBIDDEN).map(([folder, others]) =>
    forbidImports(
      [`src/${folder}/**`],
      `^(\\.\\./)+(hosts/)?(${others.join('|')})/|^node:`,
      'See the layers in docs/architecture.md.',
    ),
  ),
  forbidImports(['examples/**'], '^(\\.\\./){2,}(src|dist)/', 'Examples import the package by its name.'),
);
