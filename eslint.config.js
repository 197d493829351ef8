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
