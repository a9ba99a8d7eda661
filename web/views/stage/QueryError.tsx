import { type MeasureName, measures, NearwalkError } from 'nearwalk';
import {
  askAbout,
  chooseMeasure,
  defaultViewState,
} from '../../../wasm/contract/stored/view-state.js';
import { scoreFormat } from '../../../wasm/contract/wording/scores.js';
import { Notice } from '../../controls/Notice.js';
import { useStore } from '../../workspace/context.js';
import type { Store } from '../../workspace/store.js';

interface Advice {
  title?: string;
  /** In place of the API's message, where that speaks of options and not of controls. */
  message?: string;
  actions: (readonly [title: string, act: () => void])[];
}

function advise(store: Store, error: NearwalkError, measure: MeasureName): Advice {
  const question = store.question.value;
  const { title, takesSets, ranking, needsUndirected } = measures[measure];

  if (error.code === 'needs-undirected') {
    const withArcs = 'directed-commute';
    const useArcs = () => store.ask(chooseMeasure(question, withArcs));
    // The method may be at fault, or the second of two measures.
    const hasOther = needsUndirected && measure === question.measure;
    return {
      title: `${needsUndirected ? title : 'This method'} needs an undirected graph.`,
      message: 'This one was read as directed.',
      actions: [
        ...(hasOther ? [[`Use ${measures[withArcs].title.toLowerCase()}`, useArcs] as const] : []),
        ['Read it as undirected', () => store.reread({ directed: false })],
      ],
    };
  }
  if (error.limit !== undefined) {
    const setAlpha = (alpha?: string) => () => store.ask({ values: { ...question.values, alpha } });
    return {
      title: 'Alpha is too large.',
      message: `On this graph the sum over paths is finite only below ${scoreFormat([error.limit])(error.limit, 'down')}.`,
      actions: [
        ['Use the default', setAlpha()],
        ['Use “hard”, just under the limit', setAlpha('hard')],
      ],
    };
  }
  if (error.code === 'bad-option' && question.nodes.length > 1 && !takesSets) {
    return {
      title: `${title} takes one node.`,
      message: 'Choose another measure, or fewer nodes.',
      actions: [['Keep the first node', () => store.ask(askAbout(question.nodes[0]))]],
    };
  }
  if (error.code === 'bad-option' && ranking.length === 0 && question.view !== 'pair') {
    const usual = defaultViewState().measure;
    return {
      title: `${title} gives no ranking.`,
      message: 'It only compares two nodes.',
      actions: [
        [
          `Use ${measures[usual].title.toLowerCase()}`,
          () => store.ask(chooseMeasure(question, usual)),
        ],
      ],
    };
  }
  return { actions: [] };
}

interface Props {
  error: Error;
  /** The measure that was asked for. Default: the chosen one. */
  measure?: MeasureName;
  /** Takes a near name in place of an unknown node. Default: asks about it. */
  onSuggestion?(node: string): void;
}

/** Why a question has no answer, and the ways out as buttons. */
export function QueryError({ error, measure, onSuggestion }: Props) {
  const store = useStore();
  const known = error instanceof NearwalkError ? error : undefined;
  const advice = known && advise(store, known, measure ?? store.question.value.measure);
  const suggest = onSuggestion ?? ((node: string) => store.ask(askAbout(node)));
  const suggestions = known?.suggestions?.map((node) => [node, () => suggest(node)] as const);
  return (
    <Notice
      title={advice?.title ?? 'This question has no answer.'}
      message={advice?.message ?? error.message}
    >
      {[...(advice?.actions ?? []), ...(suggestions ?? [])].map(([title, act]) => (
        <button key={title} type="button" class="link" onClick={act}>
          {title}
        </button>
      ))}
    </Notice>
  );
}
