/** The files that the view on show can be saved as. */
import { type PairScore, type Ranking, toCsv, toGraphML, toJson, toRows } from 'nearwalk';
import { download, fileName } from '../../controls/download.js';
import type { MenuGroup } from '../../controls/Menu.js';
import type { Query } from '../../workspace/on-show.js';
import type { Opened, Store } from '../../workspace/store.js';
import { finalAnswer } from '../use-query.js';
import { toPng } from './slide/raster.js';
import { boxChartIn, drawingsIn, drawSlide } from './slide/slide.js';
import { subjectOf } from './slide/subject.js';

type Answer = Ranking | PairScore;

/** More would hold up the page. The file says how many it left out, and the command line has all. */
const MOST_GRAPHML_NODES = 20_000;

const isAnswer = (value: unknown): value is Answer =>
  value instanceof Object && 'guarantee' in value && ('unlisted' in value || 'score' in value);

/** A query may have asked several things at once. */
function answersOf(query: Query<unknown>): Answer[] {
  return query.stale ? [] : [query.shown?.answer].flat().filter(isAnswer);
}

/** The picture on show is a selection, so a search that explored more is run again. */
async function explored(query: Query<unknown>, signal: AbortSignal): Promise<Answer> {
  const [shown] = answersOf(query);
  if (!shown.trace?.picture.omitted || !('results' in shown) || !finalAnswer(query)) return shown;
  const again = await query.ask({ signal, pictureNodes: MOST_GRAPHML_NODES });
  return isAnswer(again) ? again : shown;
}

export function exportGroup(store: Store, opened: Opened, root: Element): MenuGroup {
  const queries = store.onShow.queries.value;
  const answers = queries.flatMap(answersOf);
  const traced = queries.find((query) => answersOf(query)[0]?.trace);
  const bare = () => answers.map(({ trace: _, ...answer }) => answer);
  const [own] = store.onShow.results.value;
  const json = () => own?.json ?? (answers[1] ? bare() : bare()[0]);
  const slide = () =>
    drawSlide(subjectOf(store, opened, root, isAnswer(own?.json) ? own.json : answers[0]));
  const drawn = drawingsIn(root).length > 0 || boxChartIn(root) !== undefined;

  const files = [
    ['Results', 'CSV', own ?? answers[0], () => own?.csv() ?? toCsv(answers.flatMap(toRows))],
    ['Results', 'JSON', own?.json ?? answers[0], () => `${toJson(json(), 2)}\n`],
    ['Picture', 'SVG', drawn, slide],
    ['Picture', 'PNG', drawn, () => toPng(slide())],
    [
      'Explored neighbourhood',
      'GraphML',
      traced,
      async (signal: AbortSignal) =>
        toGraphML(await explored(traced as Query<unknown>, signal), opened.graph.summary),
    ],
  ] as const;
  const pieces = [opened.input.title.replace(/\.\w+$/, ''), ...store.question.peek().nodes];
  return {
    title: 'Export',
    items: files.map(([title, format, available, make]) => ({
      title,
      hint: format,
      disabled: !available,
      run: async (signal) => download(fileName(pieces, format.toLowerCase()), await make(signal)),
    })),
  };
}
