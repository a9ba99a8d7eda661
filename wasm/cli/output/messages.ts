import { kebabCase } from '../../contract/wording/names.js';

/** The API's messages name its options. Here they should name flags. */
const FLAGS = [
  ['`directed: false`', '--undirected'],
  ['`twoMode: true`', '--two-mode'],
  ['as "missing"', 'as --missing'],
  ['`method`', '--method'],
  ['set "by" to "random"', 'give --by random'],
  ['For "splits", hold out a share by "random"', 'For --splits, give --by random'],
];

export function withFlags(message: string): string {
  const led = message.replace(/^"([a-zA-Z]+)"(?= must be )/, (_, name) =>
    name.length === 1 ? `-${name}` : `--${kebabCase(name)}`,
  );
  const named = led.replace(/the option "([a-zA-Z]+)"/g, (_, name) => `--${kebabCase(name)}`);
  return FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), named);
}
