/** What a course page can see of `<nearwalk-graph>`. */
import { join } from 'node:path';
import { EDGES } from './inputs.mjs';
import { mapValues, scoresOf, setOf, shapeOf } from './recording.mjs';

/** Runs in the page. Goes through the life of a figure, and keeps the first event of each kind. */
async function useFigure(edges) {
  const figure = document.createElement('nearwalk-graph');
  const events = {};
  const after = (kind, act) =>
    new Promise((resolve) => {
      const keep = ({ detail }) => {
        events[kind] ??= detail;
        resolve(detail);
      };
      document.addEventListener(`nearwalk-${kind}`, keep, { once: true });
      act?.();
    });
  const set = (properties, kind = 'answer') => after(kind, () => Object.assign(figure, properties));
  figure.setAttribute('query', 'n0');
  figure.setAttribute('tolerance', '0');
  figure.append(edges);
  await Promise.all([
    after('open'),
    after('round'),
    after('answer', () => document.body.append(figure)),
  ]);
  const state = figure.state;
  const row = () => figure.shadowRoot.querySelector('tbody button');
  while (!row()) await new Promise(requestAnimationFrame);
  await Promise.all([after('change'), after('answer'), after('select', () => row().click())]);

  const answers = {
    first: events.answer,
    options: await set({ query: ['n1', 'n2'], measure: 'pagerank', restart: 0.3, k: 3 }),
    reading: await set({ directed: '', weighted: 'false', measure: 'katz' }),
  };
  const pair = await set({ query: 'n0', target: 'n5', directed: null, measure: 'resistance' });
  const { code } = await set({ query: 'nobody' }, 'error');
  const { error: _, ...details } = events;
  return { details, answers, state, pair: pair.score, code };
}

/** Runs in the page. The view or sample that a figure reports for each value of the attribute. */
async function tryValues({ views, samples }) {
  const open = (attributes) =>
    new Promise((resolve) => {
      const figure = Object.assign(document.createElement('nearwalk-graph'), attributes);
      const finish = (outcome) => {
        resolve(outcome);
        figure.remove();
      };
      figure.addEventListener('nearwalk-open', ({ detail }) =>
        finish([figure.state.view, detail.nodes]),
      );
      figure.addEventListener('nearwalk-error', ({ detail }) => finish(detail.message));
      document.body.append(Object.assign(figure, { loading: 'eager' }));
    });
  const found = {};
  for (const view of views) found[view] = await open({ view, text: 'a b\nb c' });
  for (const sample of samples) found[sample] = await open({ sample });
  return found;
}

/** `page` is a blank one. */
export async function describeElement(root, page) {
  await page.addScriptTag({ path: join(root, 'dist/nearwalk-element.js') });
  const names = await page.evaluate(() => {
    const { observedAttributes, prototype } = customElements.get('nearwalk-graph');
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    return {
      attributes: observedAttributes,
      readable: members.filter(([, { get }]) => get).map(([name]) => name),
      writable: members.filter(([, { set }]) => set).map(([name]) => name),
      global: Object.keys(window.Nearwalk),
    };
  });
  const { details, answers, ...rest } = await page.evaluate(useFigure, EDGES);
  const views = ['nearest', 'pair', 'two-measures', 'map', 'walk'];
  return {
    ...mapValues(names, setOf),
    ...rest,
    events: shapeOf(JSON.parse(JSON.stringify(details))),
    answers: mapValues(answers, scoresOf),
    values: await page.evaluate(tryValues, { views, samples: ['karate', 'flights'] }),
  };
}
