#!/usr/bin/env node
/** The `nearwalk` program: picks the command, runs it, and turns failures into exit statuses. */
import { type ErrorCode, NearwalkError } from 'nearwalk';
import { version } from '../../package.json';
import { UsageError } from './command.js';
import { commands } from './commands/index.js';
import { parseArguments } from './input/arguments.js';
import { describeFixes } from './output/fixes.js';
import { commandHelp, overview } from './output/help.js';
import { withFlags } from './output/messages.js';
import { print, printable, warn } from './output/terminal.js';

const FAILED = 1;
const BAD_INPUT = 2;
const NOT_THE_USERS_FAULT: ErrorCode[] = [
  'out-of-memory',
  'closed',
  'engine-unavailable',
  'internal',
];

function findCommand(name: string) {
  const command = commands.find((candidate) => candidate.name === name);
  if (command) return command;
  const names = commands.map((known) => known.name).join(', ');
  throw new UsageError(`There is no command "${name}". Use one of: ${names}.`);
}

async function main(args: string[]): Promise<void> {
  const [first, second] = args;
  if (first === '--version' || first === '-v') return print(version);
  if (first === '--help' || first === '-h' || first === 'help') {
    return print(second ? commandHelp(findCommand(second)) : overview(commands));
  }
  const named = first !== undefined && !first.startsWith('-');
  const command = findCommand(named ? first : 'serve');
  const invocation = parseArguments(command, named ? args.slice(1) : args);
  if (invocation.values.help) return print(commandHelp(command));
  await command.run(invocation);
}

function report(error: unknown): number {
  if (!(error instanceof UsageError || NearwalkError.is(error))) {
    const lines = String((error as Error)?.stack ?? error).split('\n');
    process.stderr.write(`${lines.map(printable).join('\n')}\n`);
    return FAILED;
  }
  warn(withFlags(error.message));
  if (NearwalkError.is(error)) for (const line of describeFixes(error.fixes)) warn(line);
  return NearwalkError.is(error) && NOT_THE_USERS_FAULT.includes(error.code) ? FAILED : BAD_INPUT;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
  warn(`Cannot write the output: ${error.message}.`);
  process.exit(FAILED);
});
process.stderr.on('error', () => {});

main(process.argv.slice(2)).catch((error) => {
  process.exitCode = report(error);
});
