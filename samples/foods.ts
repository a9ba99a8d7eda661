import { kindNames, kinds, names, steps } from '#food-tables';
import type { Sample } from './sample.js';

/** A food goes by its name. A second sense of one name is numbered. */
function ids(): string[] {
  const senses = new Map<string, number>();
  return names.split(',').map((name) => {
    const sense = (senses.get(name) ?? 0) + 1;
    senses.set(name, sense);
    return sense > 1 ? `${name} (${sense})` : name;
  });
}

export const foods: Sample = {
  name: 'foods',
  title: 'Foods',
  description:
    'The foods and drinks in WordNet. Two are joined if one is a kind or a part of the other, or ' +
    'is named in its definition.',
  credit: 'WordNet 3.1, copyright 2011 by Princeton University. All rights reserved',
  creditUrl: 'https://wordnet.princeton.edu/',
  start: 'melon',
  async load() {
    const all = ids();
    const edges = steps
      .split(',')
      .flatMap((own, at) =>
        (own.match(/\w+/g) ?? []).map(
          (step) => `${all[at - Number.parseInt(step, 36)]},${all[at]}\n`,
        ),
      );
    const rows = all.map((id, at) => `${id},${kindNames[Number(kinds[at])] ?? ''}\n`);
    return {
      source: `source,target\n${edges.join('')}`,
      options: { nodes: `id,category\n${rows.join('')}` },
    };
  },
};
