import type { Graph } from 'nearwalk';
import type { Question } from '../../wasm/contract/stored/view-state.js';
import { useLookup } from '../workspace/use-request.js';
import { useAttributes } from './attributes/use-attributes.js';
import { describeFilters } from './filter-wording.js';
import { kindToList, listsOwnKind } from './kinds.js';
import './FilterNote.css';

interface Props {
  graph: Graph;
  question: Question;
  /** Whether every node is a query. */
  ofAll?: boolean;
}

/** Names the filters for a slide or an exported picture, which has no controls to show them. */
export function FilterNote({ graph, question, ofAll }: Props) {
  const attributes = useAttributes(graph);
  const isOwnKind = listsOwnKind(graph, question);
  const key = isOwnKind && !ofAll && [question.nodes[0]];
  const own = useLookup(graph, key, () => kindToList(graph, question)).value;
  const type = isOwnKind ? (own ?? 'the query’s own') : question.type;
  const text = describeFilters({ ...question, type }, attributes);
  return text ? <p class="filter-note">{text}</p> : null;
}
