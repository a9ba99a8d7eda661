import { useSignal } from '@preact/signals';
import type { Graph } from 'nearwalk';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { askAbout, hasFilters, toggleNode } from '../../../wasm/contract/stored/view-state.js';
import { RankingTable } from '../../answer/ranking/RankingTable.js';
import { useReplay } from '../../answer/ranking/Replay.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { finalAnswer } from '../../answer/use-query.js';
import { appearanceFold } from '../../question/attributes/appearance-fold.js';
import { FilterNote } from '../../question/FilterNote.js';
import { filterFold } from '../../question/filters.js';
import { listsOwnKind } from '../../question/kinds.js';
import { MeasureControls } from '../../question/measure/MeasureControls.js';
import { QuerySearch } from '../../question/nodes/QuerySearch.js';
import { useStore } from '../../workspace/context.js';
import { useShows } from '../../workspace/host.js';
import { Headline } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { ListNotes } from './ListNotes.js';
import { NearestFigure } from './NearestFigure.js';
import { ReasonCard } from './ReasonCard.js';
import { useRanking } from './use-ranking.js';
import { useRanksBefore } from './use-ranks-before.js';
import { useReason } from './use-reason.js';

/** Which nodes are closest to this one, or to these? */
export function NearestView({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const { nodes } = question;
  const [query, request] = useRanking(graph, question, { trace: true });
  const ranking = query.shown?.answer;
  const trace = ranking?.trace;
  const replay = useReplay(trace?.rounds);
  const { replaying } = replay;
  const before = useRanksBefore(query, request);

  const onShow = [...(trace?.picture.nodes ?? []), ...(ranking?.results ?? [])];
  const appearance = useAppearance(graph, onShow);
  const labelOf = appearance.nameOf;
  const list = useRankedList(ranking, appearance, replay.round);
  const ranks = useMemo(() => new Map(list?.results.map((own) => [own.node, own])), [list]);
  useListExport(query.stale ? undefined : list);

  const lit = useSignal<string>();
  const picked = useSignal<string>();
  const selected = picked.value;
  const reason = useReason(graph, selected);
  const heading = useRef<HTMLHeadingElement>(null);
  const hasCard = useShows('card');
  const ranged = question.values.within !== undefined;
  const select = (node?: string) => {
    picked.value = node;
  };
  useLayoutEffect(() => select(), [graph, JSON.stringify(nodes)]);

  function ask(change: Parameters<typeof store.ask>[0]): void {
    // The row or the button that has the focus is about to go.
    heading.current?.focus({ preventScroll: true });
    lit.value = undefined;
    store.ask(change);
  }

  function pick(node: string, { shiftKey, currentTarget }: MouseEvent): void {
    if (shiftKey) ask(toggleNode(question, node));
    else if (!hasCard) ask(askAbout(node));
    else if (node === selected) select();
    else {
      // Clear of where the card will be.
      (currentTarget as Element).scrollIntoView({ block: 'nearest' });
      select(node);
    }
  }

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline nodes={nodes} labelOf={labelOf} heading={heading} />
          <QuerySearch graph={graph} labelOf={labelOf} />
          <MeasureControls
            kind="ranking"
            folds={[
              filterFold(store, graph, {
                range: true,
                scores: ranking?.results.map(({ score }) => score),
              }),
              appearanceFold(store, graph, { table: true }),
            ]}
            ranged={ranged}
            plain
          />
          <FilterNote {...{ graph, question }} />
          <Outcome {...{ query, replaying, ranged }} edges={graph.summary.edges} />
        </>
      }
      figure={
        trace && (
          <NearestFigure
            {...{ graph, trace, replay, lit, labelOf, selected, ranks, hasCard }}
            nameOf={appearance.nameOf}
            paint={appearance.paint}
            early={query.shown?.milliseconds === undefined}
            shares={replaying ? undefined : reason.shares}
            onPick={pick}
            onClear={() => select()}
          />
        )
      }
      table={
        <>
          <ListNotes graph={graph} ranking={finalAnswer(query)} picture={trace?.picture} />
          {ranking && list && (
            <RankingTable
              {...{ list, ranking, lit, selected, appearance }}
              others={graph.summary.nodes - nodes.length}
              filtered={hasFilters(question) || listsOwnKind(graph, question)}
              before={replaying ? undefined : before}
              onPick={pick}
            />
          )}
        </>
      }
      card={
        selected !== undefined && (
          <ReasonCard
            key={selected}
            {...{ graph, reason, labelOf }}
            node={selected}
            rank={ranks.get(selected)}
            onAsk={ask}
            onClose={() => select()}
          />
        )
      }
    />
  );
}
