#!/usr/bin/env node
import { InputError, UsageError } from '../read/input-error.js';
import type { Command } from './command.js';
import { companion } from './companion.js';
import { init } from './init.js';
import { ownPackage } from './own-package.js';
import { preview } from './preview.js';
import { scan } from './scan.js';
import { wrap } from './wrap.js';

const COMMANDS = new Map<string, Command>(Object.entries({ scan, wrap, init, companion, preview }));

const HELP = `Usage: umbraco-lit-bridge <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`).join('\n')}

Add --help to a command for its options.
The exit code is 0 for success, 1 for a problem with a file, and 2 for a mistake in the command line.`;

async function main([name, ...args]: string[]): Promise<void> {
  if (name === '--version') return console.log(ownPackage.version);
  if (name === '--help' || name === '-h' || name === 'help') return console.log(HELP);
  const command = COMMANDS.get(name ?? '');
  if (!command)
    throw new UsageError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n\n${HELP}`);
  const usage = `Usage: umbraco-lit-bridge ${command.usage}`;
  if (args.includes('--help') || args.includes('-h'))
    return console.log(`${usage}\n\n${command.summary}\n\n${command.help}`);
  await command.run(args).catch((error: unknown) => {
    throw error instanceof UsageError ? new UsageError(`${error.message}\n${usage}`) : error;
  });
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const isExplained = error instanceof InputError || (error instanceof Error && 'syscall' in error);
  console.error(isExplained ? error.message : error);
  process.exit(error instanceof UsageError ? 2 : 1);
}
