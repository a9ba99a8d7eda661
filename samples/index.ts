import { figureSamples } from './figures.js';
import { foods } from './foods.js';
import { papers } from './papers.js';
import { recipes } from './recipes.js';
import type { Sample } from './sample.js';

export type { Sample };

export const samples: readonly Sample[] = [foods, ...figureSamples, recipes, papers];
