import type { Command } from '../command.js';
import { all } from './all.js';
import { between } from './between.js';
import { classify } from './classify.js';
import { evaluate } from './evaluate.js';
import { explain } from './explain.js';
import { duplicates, unusualLinks } from './findings.js';
import { info } from './info.js';
import { learn } from './learn.js';
import { nearest } from './nearest.js';
import { overview } from './overview.js';
import { page } from './page.js';
import { recommend } from './recommend.js';
import { search } from './search.js';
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
