/**
 * Tells legacy code pages apart by the length in bits that each gives the same words. A model
 * spends log2(n) bits on a character of its n common ones, and more on the rest, so the shortest
 * is the likeliest. Detectors that count n-grams need prose, and a graph has only names.
 */

/** The first pattern that matches says how many bits each of its bytes takes. */
type Model = [pattern: string, bitsPerByte: number][];

const WESTERN = 'windows-1252';
/** What another code page must save to be believed. */
const PRIOR_BITS = 12;
const RARE_BITS = 14;

const HIGH = '[\x80-\xff]';
const LETTER = '[A-Za-z\x80-\xff]';

const cyrillic = (upper: string, lower: string): Model => [
  [`(?<!${LETTER})[${upper}]?[${lower}]+(?!${LETTER})`, 5],
  [`(?<!${LETTER})[${upper}]+(?!${LETTER})`, 6],
  ['[ -~]', 8],
];

const doubleByte = (common: string, count: number): Model => [
  [common, Math.log2(count) / 2],
  [`${HIGH}[@-\xfe]`, 10],
  ['[ -~]', 8],
];

const MODELS: Record<string, [title: string, Model]> = {
  [WESTERN]: [
    'Western',
    [
      ['[A-Za-z]', 5],
      ['[ -~]', 8],
      [`(?<!${HIGH})${HIGH}`, 8],
      ['[\xc0-\xff]', 11],
    ],
  ],
  'windows-1251': ['Cyrillic', cyrillic('\xc0-\xdf\xa8\xaa\xaf\xb2', '\xe0-\xff\xb8\xba\xbf\xb3')],
  'koi8-r': ['Cyrillic', cyrillic('\xe0-\xff\xb3', '\xc0-\xdf\xa3')],
  ibm866: ['Cyrillic', cyrillic('\x80-\x9f\xf0', '\xa0-\xaf\xe0-\xef\xf1')],
  gb18030: ['Simplified Chinese', doubleByte('[\xa1\xa3\xb0-\xd7][\xa1-\xfe]', 3900)],
  big5: ['Traditional Chinese', doubleByte('[\xa1\xa4-\xc6][@-~\xa1-\xfe]', 5500)],
  shift_jis: ['Japanese', doubleByte('[\x81-\x83\x88-\x98][@-\xfc]', 3300)],
  'euc-jp': ['Japanese', doubleByte('[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]', 3300)],
  'euc-kr': ['Korean', doubleByte('[\xb0-\xc8][\xa1-\xfe]', 2350)],
};

function bitsOf(words: string, model: Model): number {
  const tokens = new RegExp(`${model.map(([pattern]) => `(${pattern})`).join('|')}|.`, 'g');
  let bits = 0;
  for (const [token, ...groups] of words.matchAll(tokens)) {
    bits += token.length * (model[groups.findIndex(Boolean)]?.[1] ?? RARE_BITS);
  }
  return bits;
}

/** The likeliest first. `text` has a character for each byte. */
export function rankCodePages(text: string): { encoding: string; title: string }[] {
  const isHigh = new RegExp(HIGH);
  const words = [...new Set(text.match(/[@-~\x80-\xff]+/g))].filter((word) => isHigh.test(word));
  return Object.entries(MODELS)
    .map(([encoding, [title, model]]) => {
      const bits = bitsOf(words.join('\n'), model) + (encoding === WESTERN ? 0 : PRIOR_BITS);
      return { encoding, title, bits };
    })
    .sort((a, b) => a.bits - b.bits);
}
