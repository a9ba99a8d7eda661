/** The sections on walks and their times. */
import type * as Api from 'nearwalk';
import { clusters } from './graphs.js';
import { fill, on, type Section } from './page.js';

/** The element's script defines it. */
declare const Nearwalk: typeof Api;

/** A click in the figure asks another question, which none of the buttons stands for. */
function onChoice({ figures: [figure], find }: Section, act: (choice: string) => void): void {
  const choices = find('fieldset');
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

export function hubs(section: Section): void {
  const [figure] = section.figures;
  on(figure, 'open', () => section.say({ horizon: figure.horizon }));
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
      const { style } = find(`[data-bar=${name}]`);
      style.setProperty('--before', `${(100 * before[name]) / most.full}%`);
      style.setProperty('--now', `${(100 * now[name]) / most.full}%`);
    }
  }

  fill(figure, clusters(slider.valueAsNumber));
  on(figure, 'open', report);
  slider.oninput = () => {
    figure.text = clusters(slider.valueAsNumber).edges;
  };
}
