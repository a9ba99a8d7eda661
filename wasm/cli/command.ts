/** What a command declares. Parsing and help both derive from it. */

import { parameters } from 'nearwalk';

export interface Flag {
  /** In camel case, as in the API. The command line spells it in kebab case. */
  name: string;
  short?: string;
  /** What its value is called in the help. Absent for a switch. */
  value?: string;
  numeric?: boolean;
  /** What a numeric flag takes beside numbers. */
  words?: readonly string[];
  /** Whether it may be given several times: see `repeatedValues`. */
  repeatable?: boolean;
  description: string;
}

export type FlagValues = Record<string, string | number | true | undefined>;

export interface Invocation {
  operands: string[];
  /** By the flags' camel-case names. */
  values: FlagValues;
}

export type Terms = [term: string, meaning: string][];

export interface Command {
  name: string;
  /** One that ends in "..." stands for one or more. */
  operands: readonly string[];
  description: string;
  /** Under the headings that the help gives them. */
  flags: Record<string, readonly Flag[]>;
  /** Further help: headings over lists of terms and their meanings. */
  glossary?: Record<string, Terms>;
  run(invocation: Invocation): Promise<void>;
}

/** Joins the values of a repeatable flag. No argument can hold it. */
export const REPEAT_MARK = '\0';

export function repeatedValues(value: FlagValues[string]): string[] {
  return typeof value === 'string' ? value.split(REPEAT_MARK) : [];
}

/** Bad input that the API never saw: a wrong argument, a missing file. */
export class UsageError extends Error {}

/** The given values of some flags, as options for the API, which checks them. */
export function optionsFrom(flags: readonly Flag[], values: FlagValues): object {
  const given = flags.filter(({ name }) => values[name] !== undefined);
  return Object.fromEntries(given.map(({ name }) => [name, values[name]]));
}

export const kFlag = (description: string): Flag => ({
  name: 'k',
  short: 'k',
  value: 'N',
  numeric: true,
  description: `${description} Default: ${parameters.k.default}.`,
});

export const workersFlag: Flag = {
  name: 'workers',
  value: 'N',
  numeric: true,
  description: 'The most workers to use. Default: one for each core.',
};
