/** The sections on walks and their times. */
import type * as Api from 'nearwalk';
import { clusters } from './graphs.js';
import { fill, on, type Section } from './page.js';

/** The element's script defines it. */
declare const Nearwalk: typeof Api;

/** Grey up to one share of its length, and in colour from there to the other. */
function drawBar({ style }: HTMLElement, before: number, now: number): void {
  style.setProperty('--before', `${100 * before}%`);
  style.setProperty('--now', `${100 * now}%`);
}

/** A click in the figure asks another question, which none of the buttons stands for. */
function onChoice({ figures: [figure], find }: Section, act: (choice: string) => void): void {
  const choices = find('.choices');
  choices.onchange = ({ target }) => act((target as HTMLInputElement).value);
  on(figure, 'select', () => {
    for (const button of choices.querySelectorAll('input')) button.checked = false;
  });
}

export function times(section: Section): void {
  const [figure] = section.figures;
  const trips: Record<string, { query: string; target: string; measure: Api.MeasureName }> = {
    out: { query: 'Ash', target: 'Oak', measure: 'hitting' },
    back: { query: 'Oak', target: 'Ash', measure: 'hitting' },
    round: { query: 'Ash', target: 'Oak', measure: 'commute' },
  };
  on(figure, 'open', async () => {
    for (const [name, { query, target, measure }] of Object.entries(trips)) {
      const { score } = await figure.graph.between(query, target, { measure, tolerance: 0 });
      section.say({ [name]: score.toFixed(1) });
    }
  });
  onChoice(section, (trip) => Object.assign(figure, trips[trip]));
}

function offerHorizon({ figures: [figure], find, say }: Section): void {
  const slider = find('[type=range]');
  say({ horizon: slider.value });
  slider.oninput = () => {
    figure.horizon = slider.valueAsNumber;
    say({ horizon: slider.value });
  };
}

export function leaves(section: Section): void {
  const {
    figures: [figure],
    find,
    say,
  } = section;
  offerHorizon(section);
  // The bars are about Oak, so a click does not move the query.
  on(figure, 'select', () => Object.assign(figure, { query: 'Oak' }));
  on<Api.Ranking>(figure, 'answer', async ({ results: [first] }) => {
    const { graph, horizon } = figure;
    const options = { measure: 'truncated-hitting-from', horizon, tolerance: 0 } as const;
    const trips = await Promise.all(
      ['Ivy', 'Elm', 'Yew'].map(async (name) => ({
        name,
        there: (await graph.between('Oak', name, options)).score,
        back: (await graph.between(name, 'Oak', options)).score,
      })),
    );
    const longest = Math.max(...trips.map(({ there, back }) => there + back));
    for (const { name, there, back } of trips) {
      say({
        [`to${name}`]: there.toFixed(1),
        [`from${name}`]: back.toFixed(1),
        first: first.label,
      });
      drawBar(find(`[data-bar=${name}]`), there / longest, (there + back) / longest);
    }
  });
}

export function hubs(section: Section): void {
  const [figure] = section.figures;
  offerHorizon(section);
  onChoice(section, (query) => Object.assign(figure, { query }));
}

/** Too short for a walk from s to go three hops out and still reach t. */
const SHORT_HORIZON = 6;

async function crossing(farColumns: number): Promise<{ full: number; short: number }> {
  const graph = await Nearwalk.openGraph(clusters(farColumns).edges);
  const [full, short] = await Promise.all([
    graph.between('s', 't', { measure: 'hitting', tolerance: 0 }),
    graph.between('s', 't', {
      measure: 'truncated-hitting-from',
      horizon: SHORT_HORIZON,
      tolerance: 0,
    }),
  ]);
  graph.close();
  return { full: full.score, short: short.score };
}

export function far({ figures: [figure], find, say }: Section): void {
  const slider = find('input');
  const known: ReturnType<typeof crossing>[] = [];
  const timesAt = (columns: number) => (known[columns] ??= crossing(columns));

  async function report(): Promise<void> {
    const columns = slider.valueAsNumber;
    const [before, now, most] = await Promise.all([0, columns, Number(slider.max)].map(timesAt));
    if (columns !== slider.valueAsNumber) return;
    const edges = clusters(columns).edgesOfS;
    const added = edges - clusters(0).edgesOfS;
    slider.ariaValueText = `${added} edges`;
    say({ added, edges, horizon: SHORT_HORIZON });
    for (const [name, digits] of [
      ['full', 0],
      ['short', 2],
    ] as const) {
      say({ [name]: now[name].toFixed(digits), [`${name}Before`]: before[name].toFixed(digits) });
      drawBar(find(`[data-bar=${name}]`), before[name] / most.full, now[name] / most.full);
    }
  }

  fill(figure, clusters(slider.valueAsNumber));
  on(figure, 'open', report);
  slider.oninput = () => {
    figure.text = clusters(slider.valueAsNumber).edges;
  };
}
