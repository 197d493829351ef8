import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { builtPlugin, REPOSITORY, scratchFolder } from './built.js';

const VENDOR_FILES = [
  'jquery-ui/dist/jquery-ui.min.js',
  'jquery-ui/themes/base/datepicker.css',
  'bootstrap/js/tab.js',
  'angular-ui-tree/dist/angular-ui-tree.js',
  'angular-ui-tree/dist/angular-ui-tree.css',
];

let project;

/** Builds the plugin in `fixtures/widgets`, with its libraries from npm and unchanged. */
export function widgetsPlugin() {
  if (!project) {
    project = scratchFolder();
    cpSync(join(REPOSITORY, 'spec/fixtures/widgets'), project, { recursive: true });
    for (const file of VENDOR_FILES)
      cpSync(join(REPOSITORY, 'node_modules', file), join(project, 'public/vendor', basename(file)));
  }
  return builtPlugin(project);
}
