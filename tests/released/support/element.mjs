/** What a course page can see of `<nearwalk-graph>`. */
import { join } from 'node:path';
import { EDGES, PEOPLE, QUESTION, READINGS, SLIDES } from './inputs.mjs';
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

/** Runs in the page. What figures with these properties and this node table ask, answer and show. */
async function tryQuestions({ cases, nodes }) {
  const found = {};
  for (const [name, [properties, texts]] of Object.entries(cases)) {
    const figure = document.createElement('nearwalk-graph');
    const table = Object.assign(document.createElement('script'), {
      type: 'text/plain',
      text: nodes,
    });
    table.dataset.nodes = '';
    if (texts) figure.append(table);
    const { detail } = await new Promise((resolve) => {
      for (const kind of ['answer', 'error']) figure.addEventListener(`nearwalk-${kind}`, resolve);
      document.body.append(Object.assign(figure, properties, { loading: 'eager' }));
    });
    const scores = detail.results?.map(({ node, score }) => [node, score]);
    const shows = (text) => figure.shadowRoot.textContent.includes(text);
    while (scores && texts && !texts.every(shows)) await new Promise(requestAnimationFrame);
    found[name] = {
      scores: scores ?? detail.code,
      state: name === 'question' ? figure.state : undefined,
    };
    figure.remove();
  }
  return found;
}

/** Runs in the page. The words of `controls` and `panels` that make a figure show more. */
async function tryWords(words) {
  const figure = document.createElement('nearwalk-graph');
  await new Promise((resolve) => {
    figure.addEventListener('nearwalk-answer', resolve);
    document.body.append(
      Object.assign(figure, {
        sample: 'karate',
        query: '1',
        controls: 'all',
        panels: 'all',
        loading: 'eager',
      }),
    );
  });
  while (!figure.shadowRoot.querySelector('.picture[aria-busy=false]'))
    await new Promise(requestAnimationFrame);
  async function shown(properties) {
    Object.assign(figure, { controls: 'all', panels: 'all' }, properties);
    await new Promise(requestAnimationFrame);
    return [...figure.shadowRoot.querySelectorAll('*')].filter((part) => part.checkVisibility())
      .length;
  }
  const all = await shown({});
  const found = {};
  for (const [name, list] of Object.entries(words)) {
    for (const word of list) {
      found[word] =
        (await shown({ [name]: list.filter((other) => other !== word) })) < all || undefined;
    }
  }
  figure.remove();
  return found;
}

const WORDS = {
  controls:
    'views search questions measure filters appearance options edit zoom replay export'.split(' '),
  panels: 'headline outcome picture legend shape bounds table card credit'.split(' '),
};

function questionCases() {
  const { nodes, values, ...fields } = QUESTION;
  const read = (name, properties) => [
    { text: READINGS[name][0], query: 'a', tolerance: 0, ...properties },
  ];
  return {
    question: [
      { text: EDGES, query: nodes, directed: '', ...values, ...fields },
      ['2008-06-01', 'team-x', 'bridge'],
    ],
    tour: [{ text: EDGES, tour: SLIDES }, [SLIDES[0].caption]],
    ...Object.fromEntries(
      ['distances', 'absolute', 'minWeight', 'split', 'noSplit', 'skip', 'refuse', 'repeats'].map(
        (name) => [name, read(name, READINGS[name][1])],
      ),
    ),
    reading: read('missing', { reading: READINGS.missing[1] }),
  };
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
    questions: await page.evaluate(tryQuestions, { cases: questionCases(), nodes: PEOPLE }),
    words: await page.evaluate(tryWords, WORDS),
    values: await page.evaluate(tryValues, { views, samples: ['karate', 'flights', 'coauthors'] }),
  };
}
