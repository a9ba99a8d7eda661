import { type Graph, toCsv, type WholeGraphOptions } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { rankedList } from '../../../wasm/contract/ranked-list.js';
import { useQuery } from '../../answer/use-query.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import { Find } from '../Finds.js';
import { Heading } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import './FindingsView.css';

const PAGE = 10;

/** One finding, as the list and the picture show it. */
export interface Finding {
  nodes: [string, string];
  title: string;
  score: string;
  reason: string;
}

interface Props<Result> {
  graph: Graph;
  /** The view's name, under which it keeps the length of its list and the finding on show. */
  name: string;
  title: string;
  busy: string;
  /** What the list holds, and what to say when it is empty. */
  explanation: string;
  nothing: string;
  ask(options: WholeGraphOptions & { k: number }): Promise<{ results: Result[] }>;
  describe(result: Result): Finding;
  rowsOf(answer: { results: Result[] }): object[];
  /** For the finding on show: its picture, and its buttons. */
  picture(result: Result): ComponentChildren;
  actions(result: Result): ComponentChildren;
  /** Under the status: what the user has done here. */
  children?: ComponentChildren;
}

/** A ranked list of pairs of nodes, beside a picture of the one that is chosen. */
export function FindingsView<Result extends { score: number }>(props: Props<Result>) {
  const { graph, name, title, ask, describe, rowsOf, actions } = props;
  const store = useStore();
  const [data, update] = useViewData<{ k: number; chosen?: string }>(name, { k: PAGE });
  const query = useQuery<{ results: Result[] }>(
    graph,
    data.k,
    (controls) => ask({ k: data.k, ...controls }),
    name,
  );
  const answer = query.shown?.answer;
  const results = answer ? rankedList(answer).results : [];
  const findings = results.map(describe);
  const keys = findings.map(({ nodes }) => JSON.stringify(nodes));
  const at = Math.max(keys.indexOf(data.chosen ?? ''), 0);
  const figure = useRef<HTMLDivElement>(null);
  const current = query.stale ? undefined : answer;
  useListed(store.onShow.results, current && { csv: () => toCsv(rowsOf(current)), json: current });

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Heading>{title}</Heading>
          <Status query={query} busy={props.busy}>
            {results.length > 0 ? props.explanation : props.nothing}
          </Status>
          {props.children}
        </>
      }
      figure={
        <div ref={figure} class="finding">
          {findings[at] && (
            <>
              <div class="finding-bar">
                <h3>
                  <bdi>{findings[at].title}</bdi>
                </h3>
                {!query.stale && actions(results[at])}
              </div>
              {props.picture(results[at])}
            </>
          )}
        </div>
      }
      table={
        <>
          <ol class="finds" aria-label={title}>
            {findings.map(({ nodes, title, score, reason }, index) => (
              <Find
                key={keys[index]}
                {...{ node: nodes[0], rank: results[index], title, score }}
                pressed={index === at}
                onPick={() => {
                  update({ chosen: keys[index] });
                  figure.current?.scrollIntoView({ block: 'nearest' });
                }}
              >
                <bdi>{reason}</bdi>
              </Find>
            ))}
          </ol>
          {results.length === data.k && (
            <button
              type="button"
              class="button finding-more"
              onClick={() => update({ k: data.k + PAGE })}
            >
              Show {PAGE} more
            </button>
          )}
        </>
      }
    />
  );
}
