/** Derives the sample of foods from WordNet's nouns for food and drink. */
import { existsSync } from 'node:fs';
import { fingerprint, inRoot, readText, writeText } from '../../scripts/lib/files.mjs';
import { DICTIONARY, readSenses } from './wordnet.mjs';

const OUTPUT = 'build/food-tables.js';

/** WordNet's numbers for its files of nouns. */
const FILES = { animal: 5, food: 13, plant: 20 };

/** Each kind, with the foods that head it. A food takes the kind of its nearest such ancestor. */
const KINDS = {
  dish: ['dish', 'meal', 'course'],
  drink: ['beverage', 'drink'],
  'meat and fish': ['meat', 'seafood', 'fish'],
  'fruit and vegetables': ['produce', 'edible fruit', 'vegetable', 'edible nut', 'edible seed'],
  'baked and sweet': ['baked goods', 'dessert', 'dainty', 'chocolate'],
  ingredient: ['foodstuff', 'ingredient'],
};

/** @typedef {ReturnType<typeof readSenses>[number]} Sense */

/**
 * The words that mean a food when a definition uses them: their commonest sense is that food, or
 * the plant or animal that it comes from. "Side" and "white" are foods too, but seldom meant so.
 * @param {Map<string, Sense>} nouns
 */
function foodWords(nouns) {
  /** @type {Map<string, string>} */
  const words = new Map();
  for (const line of readText(`${DICTIONARY}/index.noun`).match(/^\S.*/gm) ?? []) {
    const senses = (line.match(/\b\d{8}\b/g) ?? []).map((offset) => nouns.get(`n${offset}`));
    const food = senses.find((sense) => sense?.file === FILES.food);
    const isMeant = Object.values(FILES).includes(senses[0]?.file ?? 0);
    if (food && isMeant) words.set(line.split(' ')[0].replaceAll('_', ' '), food.id);
  }
  return words;
}

/**
 * The foods that a definition names, by the longest phrase at each word.
 * @param {string} definition
 * @param {Map<string, string>} words
 */
function namedIn(definition, words) {
  const tokens = definition.toLowerCase().match(/[a-z'-]+/g) ?? [];
  const named = [];
  for (let at = 0; at < tokens.length; at++) {
    for (const length of [3, 2, 1]) {
      const phrase = tokens.slice(at, at + length).join(' ');
      const forms = [/s$/, /es$/].map((end) => phrase.replace(end, ''));
      const id = [phrase, ...forms, phrase.replace(/ies$/, 'y')]
        .map((form) => words.get(form))
        .find(Boolean);
      if (!id) continue;
      named.push(id);
      at += length - 1;
      break;
    }
  }
  return named;
}

function deriveTables() {
  const nouns = new Map(readSenses('noun').map((sense) => [sense.id, sense]));
  const foods = [...nouns.values()].filter(({ file }) => file === FILES.food);
  const words = foodWords(nouns);

  /** @param {Sense} food */
  function kindOf(food) {
    const ancestors = [food];
    for (const { words, parents } of ancestors) {
      const kind = Object.values(KINDS).findIndex((heads) => heads.includes(words[0]));
      if (kind >= 0) return kind;
      ancestors.push(...parents.flatMap((id) => nouns.get(id) ?? []));
    }
    return Object.keys(KINDS).length;
  }

  // Each edge once, as the distance back from its later end, which packs well.
  const placeOf = new Map(foods.map(({ id }, place) => [id, place]));
  const earlier = foods.map(() => new Set());
  for (const [place, { related, definition }] of foods.entries()) {
    for (const id of [...related, ...namedIn(definition, words)]) {
      const other = placeOf.get(id) ?? place;
      if (other !== place) earlier[Math.max(place, other)].add(Math.abs(place - other));
    }
  }
  return {
    names: foods.map(({ words }) => words[0]).join(),
    kindNames: Object.keys(KINDS),
    kinds: foods.map(kindOf).join(''),
    steps: earlier.map((own) => [...own].map((step) => step.toString(36)).join(' ')).join(),
  };
}

export function buildFoods() {
  const sources = [
    `${DICTIONARY}/../package.json`,
    'samples/derive/foods.mjs',
    'samples/derive/wordnet.mjs',
  ];
  const stamp = `// ${fingerprint(sources.map(readText))}\n`;
  if (existsSync(inRoot(OUTPUT)) && readText(OUTPUT).startsWith(stamp)) return;
  const lines = Object.entries(deriveTables()).map(
    ([name, column]) => `export const ${name} = ${JSON.stringify(column)};\n`,
  );
  writeText(OUTPUT, stamp + lines.join(''));
}
