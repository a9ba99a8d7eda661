import type { Command } from '../command.js';
import { all } from './all.js';
import { classify } from './apps/classify.js';
import { duplicates, unusualLinks } from './apps/findings.js';
import { overview } from './apps/overview.js';
import { recommend } from './apps/recommend.js';
import { search } from './apps/search.js';
import { between } from './between.js';
import { evaluate } from './evaluate.js';
import { explain } from './explain.js';
import { info } from './info.js';
import { learn } from './learn.js';
import { nearest } from './nearest.js';
import { page } from './page.js';
import { serve } from './serve.js';

/** In the order of the help. */
export const commands: readonly Command[] = [
  info,
  overview,
  nearest,
  between,
  explain,
  all,
  evaluate,
  learn,
  classify,
  recommend,
  search,
  unusualLinks,
  duplicates,
  page,
  serve,
];
