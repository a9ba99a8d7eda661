import type { Sample } from './sample.js';

/** Each member's ties to members with a higher number. */
const TIES: Record<number, number[]> = {
  1: [2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32],
  2: [3, 4, 8, 14, 18, 20, 22, 31],
  3: [4, 8, 9, 10, 14, 28, 29, 33],
  4: [8, 13, 14],
  5: [7, 11],
  6: [7, 11, 17],
  7: [17],
  9: [31, 33, 34],
  10: [34],
  14: [34],
  15: [33, 34],
  16: [33, 34],
  19: [33, 34],
  20: [34],
  21: [33, 34],
  23: [33, 34],
  24: [26, 28, 30, 33, 34],
  25: [26, 28, 32],
  26: [32],
  27: [30, 34],
  28: [34],
  29: [32, 34],
  30: [33, 34],
  31: [33, 34],
  32: [33, 34],
  33: [34],
};

export const karate: Sample = {
  name: 'karate',
  title: 'Karate club',
  description:
    'Friendships among the 34 members of a university karate club, before it split between its ' +
    'instructor (1) and its president (34).',
  credit:
    'W. W. Zachary, “An Information Flow Model for Conflict and Fission in Small Groups”, 1977',
  creditUrl: 'https://doi.org/10.1086/jar.33.4.3629752',
  start: '1',
  marks: [
    ['Instructor', ['1']],
    ['President', ['34']],
  ],
  async load() {
    const rows = Object.entries(TIES).flatMap(([a, others]) => others.map((b) => `${a} ${b}\n`));
    return { source: rows.join(''), options: {} };
  },
};
