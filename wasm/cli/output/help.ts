import { kebabCase } from '../../contract/wording/names.js';
import type { Command, Flag } from '../command.js';

const WIDTH = 80;
const TERM_WIDTH = 28;

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}

function section(title: string, entries: readonly (readonly [string, string])[]): string {
  const lines = entries.map(([term, meaning]) => {
    const text = wrap(meaning, WIDTH - TERM_WIDTH).join(`\n${' '.repeat(TERM_WIDTH)}`);
    return `  ${term}  `.padEnd(TERM_WIDTH) + text;
  });
  return [`${title}:`, ...lines].join('\n');
}

function spell({ name, short, value }: Flag): string {
  const forms = [short && `-${short}`, name !== short && `--${kebabCase(name)}`].filter(Boolean);
  return forms.join(', ') + (value ? ` ${value}` : '');
}

const synopsis = ({ name, operands }: Command) => [name, ...operands].join(' ');

export function overview(commands: readonly Command[]): string {
  return [
    'Finds the nodes closest to a node of a graph, with bounds that prove the answer.',
    'Usage: nearwalk [COMMAND] [OPTIONS]',
    section(
      'Commands',
      commands.map((command) => [synopsis(command), command.description]),
    ),
    section('Options', [
      ['-h, --help', "Show this help, or after a command, that command's."],
      ['-v, --version', 'Show the version.'],
    ]),
    'FILE is an edge list or another graph file, or - for the standard input.',
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  return [
    wrap(command.description, WIDTH).join('\n'),
    `Usage: nearwalk ${synopsis(command)} [OPTIONS]`,
    ...Object.entries(command.flags).map(([title, flags]) =>
      section(
        title,
        flags.map((flag) => [spell(flag), flag.description]),
      ),
    ),
    ...Object.entries(command.glossary ?? {}).map(([title, terms]) => section(title, terms)),
  ].join('\n\n');
}
