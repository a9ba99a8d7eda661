import { coauthors } from './coauthors.js';
import { flights } from './flights.js';
import { karate } from './karate.js';
import type { Sample } from './sample.js';

/** The samples that the custom element has too. The others are for views that it lacks. */
export const figureSamples: readonly Sample[] = [karate, flights, coauthors];
