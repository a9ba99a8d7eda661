import { coauthors } from './coauthors.js';
import { flights } from './flights.js';
import { karate } from './karate.js';
import type { Sample } from './sample.js';

export type { Sample };

export const samples: readonly Sample[] = [karate, flights, coauthors];
