// Bundles the browser specs with Vite and runs them in Karma.
//   node scripts/karma.js [part of a path] [--firefox] [--angular-1.7] [--jquery]
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import karma from 'karma';
import { build } from 'vite';
import { sampleBackend } from '../spec/support/karma-backend.js';
import { CHROMIUM_FLAGS, findChromium } from './find-chromium.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { firefox: { type: 'boolean' }, 'angular-1.7': { type: 'boolean' }, jquery: { type: 'boolean' } },
});
const { resolve } = createRequire(import.meta.url);
const root = path.resolve(import.meta.dirname, '..');

async function bundleSpecs(outDir) {
  const specs = readdirSync(path.join(root, 'spec'), { recursive: true })
    .filter((file) => file.endsWith('.spec.ts') && file.includes(positionals[0] ?? ''))
    .map((file) => `import ${JSON.stringify(path.join(root, 'spec', file))};`);
  const entry = path.join(outDir, 'entry.js');
  writeFileSync(entry, specs.sort().join('\n'));
  await build({
    configFile: false,
    logLevel: 'warn',
    oxc: {
      decorator: { legacy: true },
      typescript: { removeClassFieldsWithoutInitializer: true },
      assumptions: { setPublicClassFields: true },
    },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      sourcemap: true,
      lib: { entry, formats: ['iife'], name: 'specs', fileName: () => 'specs.js' },
      rolldownOptions: { treeshake: false },
    },
  });
  return path.join(outDir, 'specs.js');
}

const launchers = {
  Chromium: {
    base: 'ChromeHeadless',
    flags: [
      ...CHROMIUM_FLAGS,
      '--remote-debugging-port=0',
      '--js-flags=--expose-gc',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  QuietFirefox: {
    base: 'Firefox',
    flags: ['-headless'],
    prefs: {
      'app.update.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'focusmanager.testmode': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'services.settings.server': 'data:,',
      'toolkit.telemetry.enabled': false,
    },
  },
};

mkdirSync(path.join(root, '.build'), { recursive: true });
const outDir = mkdtempSync(path.join(root, '.build', 'karma-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
const bundle = await bundleSpecs(outDir);
if (!flags.firefox) process.env.CHROME_BIN = await findChromium();

const config = await karma.config.parseConfig(
  null,
  {
    frameworks: ['jasmine'],
    plugins: [
      ...['jasmine', 'chrome-launcher', 'firefox-launcher', 'sourcemap-loader'].map(
        (name) => `karma-${name}`,
      ),
      { 'middleware:backend': ['value', sampleBackend] },
    ],
    middleware: ['backend'],
    files: [
      ...(flags.jquery ? [resolve('jquery')] : []),
      resolve(flags['angular-1.7'] ? 'angular-1.7/angular.js' : 'angular/angular.js'),
      resolve('@umbraco-ui/uui'),
      bundle,
    ],
    preprocessors: { [bundle]: ['sourcemap'] },
    client: { args: [flags], jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 } },
    browsers: [flags.firefox ? 'QuietFirefox' : 'Chromium'],
    customLaunchers: launchers,
    browserNoActivityTimeout: 120_000,
    captureTimeout: 180_000,
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    reporters: ['dots'],
    logLevel: 'WARN',
    singleRun: true,
  },
  { promiseConfig: true, throwErrors: true },
);
await new karma.Server(config, (code) => process.exit(code)).start();
