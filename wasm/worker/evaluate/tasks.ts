import type { TaskName } from '../../contract/evaluate/tables.js';
import type { Task } from './design.js';
import { links } from './links.js';
import { findPapersBy } from './papers.js';

export const tasks: Readonly<Record<TaskName, Task>> = {
  links,
  words: findPapersBy('word'),
  authors: findPapersBy('author'),
};
