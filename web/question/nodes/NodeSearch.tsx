import { useSignal } from '@preact/signals';
import type { Graph, NodeInfo } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Icon } from '../../controls/Icon.js';
import { useLookup } from '../../workspace/use-request.js';
import { matchedAttribute } from '../attributes/NodeAttributes.js';
import { useLabels } from './use-labels.js';
import './NodeSearch.css';

interface Props {
  graph: Graph;
  label: string;
  /** Default: how many nodes there are to search. */
  placeholder?: string;
  /** The label of the node that the box stands for, shown until the user types. */
  chosen?: string;
  /** Chips for the nodes that are chosen already. */
  children?: ComponentChildren;
  onPick(node: string, match: NodeInfo): void;
  /** Called as the user types, after which the box no longer stands for the chosen node. */
  onType?(): void;
  /** A second way to pick, with Shift or a suggestion's plus sign. */
  onAdd?(node: string, match: NodeInfo): void;
}

const SUGGESTIONS = 8;

/** A combobox over the graph's ids and labels. */
export function NodeSearch(props: Props) {
  const { graph, label, placeholder, chosen, children, onPick, onAdd, onType } = props;
  const id = useId();
  const text = useSignal('');
  const nameOf = useLabels(graph);
  const active = useSignal(0);
  // An empty box opens on a click or an arrow key, so that tabbing past it covers nothing.
  const open = useSignal(false);
  const wanted = text.value.trim();
  // Suggestions from before the last pick are not shown again.
  const picks = useSignal(0);
  const { latest } = useLookup(graph, open.value && [wanted, picks.value], async (signal) => ({
    picks: picks.value,
    text: wanted,
    nodes: await graph.find(wanted, { limit: SUGGESTIONS, signal }),
  }));
  const found = latest?.picks === picks.value ? latest : undefined;
  const matches = open.value ? found?.nodes : undefined;

  useLayoutEffect(() => finish(), [graph]);

  useLayoutEffect(() => {
    active.value = 0;
  }, [found]);

  function finish(match?: NodeInfo, adding = false): void {
    text.value = '';
    open.value = false;
    picks.value++;
    if (match) (adding && onAdd ? onAdd : onPick)(match.node, match);
  }

  /** In a box that stands for a node, a whole name needs no Enter. */
  function leave(): void {
    open.value = false;
    if (wanted && onType) pickActive(false, true);
  }

  async function pickActive(adding: boolean, isLeaving = false): Promise<void> {
    // A quick typist's Enter can come before the suggestions do.
    const [match] =
      found?.text === wanted
        ? found.nodes.slice(active.value)
        : await graph.find(wanted, { limit: 1 }).catch(() => []);
    const isNamed = [match?.node, match?.label, match && nameOf(match)].some(
      (name) => name?.toLowerCase() === wanted.toLowerCase(),
    );
    if (match && (isNamed || !isLeaving) && text.peek().trim() === wanted) finish(match, adding);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) open.value = true;
    if (step && matches?.length) {
      event.preventDefault();
      active.value = (active.value + step + matches.length) % matches.length;
    }
    if (event.key === 'Enter' && (wanted || matches)) pickActive(event.shiftKey);
    if (event.key === 'Escape') finish();
  }

  return (
    <div class="field node-search">
      <label for={id} class="visually-hidden">
        {label}
      </label>
      <div class="node-search-box">
        <Icon name="search" />
        {children}
        <input
          id={id}
          type="text"
          role="combobox"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          data-chosen={chosen !== undefined}
          aria-description={chosen}
          placeholder={chosen ?? placeholder ?? `Search ${plural(graph.summary.nodes, 'node')}`}
          value={text.value}
          aria-autocomplete="list"
          aria-expanded={Boolean(matches?.length)}
          aria-controls={`${id}-list`}
          aria-activedescendant={matches?.length ? `${id}-${active.value}` : undefined}
          onInput={({ currentTarget }) => {
            text.value = currentTarget.value;
            open.value = true;
            onType?.();
          }}
          onFocus={() => {
            open.value = wanted !== '';
          }}
          onClick={() => {
            open.value = true;
          }}
          onBlur={leave}
          onKeyDown={onKeyDown}
        />
      </div>
      <div class="node-search-popup" hidden={!matches}>
        <div id={`${id}-list`} role="listbox" aria-label="Matching nodes" hidden={!matches?.length}>
          {matches?.map((match, index) => (
            <div
              key={match.node}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === active.value}
              onMouseDown={(event) => {
                event.preventDefault();
                const onPlus = (event.target as Element).closest('.node-search-add') !== null;
                finish(match, event.shiftKey || onPlus);
              }}
            >
              <bdi>{nameOf(match)}</bdi>
              <span class="hint">
                {matchedAttribute({ ...match, label: nameOf(match) }, wanted)}
                {![nameOf(match), match.node].includes(match.label) && (
                  <>
                    <bdi>{match.label}</bdi> ·{' '}
                  </>
                )}
                {!nameOf(match).includes(match.node) && `${match.node} · `}
                {plural(match.degree, 'edge')}
              </span>
              {onAdd && (
                <i class="node-search-add" title="Add to the query">
                  <Icon name="plus" />
                </i>
              )}
            </div>
          ))}
        </div>
        <p class="hint" role="status">
          {matches?.length === 0 && `No node matches “${found?.text}”.`}
          {found?.text === '' && 'These have the most edges. '}
          {onAdd && Boolean(matches?.length) && 'Plus adds one to the query.'}
        </p>
      </div>
    </div>
  );
}
