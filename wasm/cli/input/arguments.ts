import { parseArgs } from 'node:util';
import { kebabCase } from '../../contract/wording/names.js';
import {
  type Command,
  type Flag,
  type FlagValues,
  type Invocation,
  REPEAT_MARK,
  UsageError,
} from '../command.js';

const helpFlag: Flag = { name: 'help', short: 'h', description: 'Show this help.' };

/** Forms of output, which rule each other out. */
const FORMS = ['json', 'csv', 'graphml', 'table'];

function readValue(flag: Flag, spelled: string, text: string | undefined): FlagValues[string] {
  if (!flag.value) {
    if (text === undefined) return true;
    throw new UsageError(`${spelled} takes no value.`);
  }
  if (text === undefined) throw new UsageError(`${spelled} needs a value: ${flag.value}.`);
  if (!flag.numeric || flag.words?.includes(text)) return text;
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  const wanted = ['a number', ...(flag.words ?? [])].join(' or ');
  throw new UsageError(`${spelled} must be ${wanted}, not "${text}".`);
}

export function parseArguments(command: Command, args: string[]): Invocation {
  const declared = [...Object.values(command.flags).flat(), helpFlag];
  const flags = new Map(declared.map((flag) => [kebabCase(flag.name), flag]));
  const options = Object.fromEntries(
    [...flags].map(([name, { value, short }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const seeHelp = `See "nearwalk ${command.name} --help".`;

  const values: FlagValues = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = flags.get(token.name);
    if (!flag) {
      const given = args[token.index];
      const hint = given.startsWith('--')
        ? seeHelp
        : 'Put "--" before a name that starts with "-".';
      throw new UsageError(`There is no option ${given}. ${hint}`);
    }
    const value = readValue(flag, token.rawName, token.value);
    const earlier = flag.repeatable ? values[flag.name] : undefined;
    values[flag.name] = earlier === undefined ? value : `${earlier}${REPEAT_MARK}${value}`;
  }

  const forms = FORMS.filter((name) => values[name]).map((name) => `--${name}`);
  if (forms.length > 1) throw new UsageError(`Give only one of ${forms.join(' and ')}.`);

  const missing = command.operands.slice(positionals.length).filter(([first]) => first !== '[');
  const isOpenEnded = command.operands.some((operand) => operand.includes('...'));
  const surplus = isOpenEnded ? undefined : positionals[command.operands.length];
  if (values.help || (missing.length === 0 && surplus === undefined)) {
    return { operands: positionals, values };
  }
  const fault = missing.length > 0 ? `Missing ${missing.join(' ')}.` : `Unexpected "${surplus}".`;
  throw new UsageError(`${fault} ${seeHelp}`);
}
