/** Runs before the element's script, so that each figure has its graph when it starts. */
import { boundary, katz, trap } from './bounding.js';
import { wood } from './graphs.js';
import { fill, offerStarts, sectionOf } from './page.js';
import { far, hubs, times } from './walking.js';
import './lesson.css';
import './figures.css';

for (const figure of document.querySelectorAll('[data-graph=wood]')) fill(figure, wood);

const sections = { walkers: offerStarts, times, hubs, far, boundary, katz, trap };
for (const [id, wire] of Object.entries(sections)) {
  wire(sectionOf(document.getElementById(id) as Element));
}
