/** The files that the view on show can be saved as. */
import { type PairScore, type Ranking, toCsv, toGraphML, toJson, toRows } from 'nearwalk';
import { download, fileName } from '../../controls/download.js';
import type { MenuGroup } from '../../controls/Menu.js';
import type { Opened } from '../../document/open.js';
import { loadNames, withNames } from '../../question/nodes/use-labels.js';
import type { Query } from '../../workspace/on-show.js';
import type { Store } from '../../workspace/store.js';
import { atRound } from '../ranking/use-ranked-list.js';
import { finalAnswer } from '../use-query.js';
import { toPng } from './slide/raster.js';
import { boxChartIn, drawingsIn, drawSlide, headlineIn } from './slide/slide.js';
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
  const { graph, input } = opened;
  const { nodes, target = '', nameBy, views } = store.question.peek();
  const queries = store.onShow.queries.value;
  const replay = store.onShow.replays.value.find(({ replaying }) => replaying);
  const answers = queries
    .flatMap(answersOf)
    .map((answer) =>
      answer.trace?.rounds === replay?.rounds ? atRound(answer, replay?.round) : answer,
    );
  const traced = queries.find((query) => answersOf(query)[0]?.trace);
  const own = store.onShow.results.value.find(Boolean);
  const bare = () => answers.map(({ trace: _, ...answer }) => answer);
  const json = () => own?.json ?? (answers[1] ? bare() : bare()[0]);
  const slide = () => drawSlide(subjectOf(store, opened, root, own?.list ?? answers[0]));
  const drawn = drawingsIn(root).length > 0 || boxChartIn(root) !== undefined;

  /** A pair's score does not hold its nodes, so they are further columns. */
  async function pairCsv(): Promise<string> {
    const nameOf = await loadNames(graph, nameBy, [...nodes, target]);
    const [query, other] = await Promise.all([nodes, target].map((side) => graph.describe(side)));
    const [from, to] = views.pair?.reversed && nodes[1] ? [other, query] : [query, other];
    const idsOf = (side: typeof from) => side.map(({ node }) => node).join('|');
    const ends = {
      ...{ from: idsOf(from), from_label: from.map(nameOf).join('|') },
      ...{ to: idsOf(to), to_label: to.map(nameOf).join('|') },
    };
    return toCsv(answers.flatMap(toRows).map((row) => ({ ...row, ...ends })));
  }

  async function graphml(signal: AbortSignal): Promise<string> {
    const answer = await explored(traced as Query<unknown>, signal);
    const ids = answer.trace?.picture.nodes.map(({ node }) => node);
    return toGraphML(withNames(answer, await loadNames(graph, nameBy, ids)), graph.summary);
  }

  const isPair = answers.length > 0 && answers.every((answer) => 'score' in answer);
  const files = [
    [
      'Results',
      'CSV',
      own ? own.list?.results.length !== 0 : isPair,
      () => own?.csv() ?? pairCsv(),
    ],
    ['Results', 'JSON', own?.json ?? answers[0], () => `${toJson(json(), 2)}\n`],
    ['Picture', 'SVG', drawn, slide],
    ['Picture', 'PNG', drawn, () => toPng(slide())],
    ['Explored neighbourhood', 'GraphML', traced, graphml],
  ] as const;
  const nameFor = (format: string) => {
    const round = replay && format !== 'GraphML' ? [`round ${replay.round + 1}`] : [];
    return fileName([input.title, headlineIn(root), ...round], format.toLowerCase());
  };
  return {
    title: 'Export',
    items: files.map(([title, format, available, make]) => ({
      title,
      hint: format,
      disabled: !available,
      run: async (signal) => download(nameFor(format), await make(signal)),
    })),
  };
}
