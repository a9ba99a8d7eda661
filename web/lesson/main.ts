/** Runs before the element's script, so that each figure has its graph when it starts. */
import { boundary, katz, trap } from './bounding.js';
import { yours } from './editing.js';
import { wood } from './graphs.js';
import { fill, offerStarts, sectionOf } from './page.js';
import { askFirst } from './predict.js';
import { far, hubs, leaves, times } from './walking.js';
import './lesson.css';
import './figures.css';

for (const figure of document.querySelectorAll('[data-graph=wood]')) fill(figure, wood);
for (const question of document.querySelectorAll('.predict')) askFirst(question);

const sections = { walkers: offerStarts, times, hubs, far, leaves, boundary, katz, trap, yours };
for (const [id, wire] of Object.entries(sections)) {
  wire(sectionOf(document.getElementById(id) as Element));
}
