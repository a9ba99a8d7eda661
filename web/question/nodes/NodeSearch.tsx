import { useSignal } from '@preact/signals';
import type { Graph, NodeInfo } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { useEffect, useId, useLayoutEffect } from 'preact/hooks';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Icon } from '../../controls/Icon.js';
import { matchedAttribute } from '../attributes/NodeAttributes.js';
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
  /** A second way to pick, with Shift or a suggestion's plus sign. */
  onAdd?(node: string, match: NodeInfo): void;
}

const SUGGESTIONS = 8;

/** A combobox over the graph's ids and labels. */
export function NodeSearch({ graph, label, placeholder, chosen, children, onPick, onAdd }: Props) {
  const id = useId();
  const text = useSignal('');
  const found = useSignal<{ text: string; nodes: NodeInfo[] }>();
  const active = useSignal(0);
  // An empty box opens on a click or an arrow key, so that tabbing past it covers nothing.
  const open = useSignal(false);
  const wanted = text.value.trim();
  const matches = open.value ? found.value?.nodes : undefined;

  useLayoutEffect(() => finish(), [graph]);

  useEffect(() => {
    if (!open.value) return;
    const controller = new AbortController();
    graph.find(wanted, { limit: SUGGESTIONS, signal: controller.signal }).then(
      (nodes) => {
        found.value = { text: wanted, nodes };
        active.value = 0;
      },
      // Overtaken by the next keystroke, or by another graph.
      () => {},
    );
    return () => controller.abort();
  }, [graph, wanted, open.value]);

  function finish(match?: NodeInfo, adding = false): void {
    text.value = '';
    open.value = false;
    found.value = undefined;
    if (match) (adding && onAdd ? onAdd : onPick)(match.node, match);
  }

  async function pickActive(adding: boolean): Promise<void> {
    // A quick typist's Enter can come before the suggestions do.
    const [match] =
      found.value?.text === wanted
        ? found.value.nodes.slice(active.value)
        : await graph.find(wanted, { limit: 1 }).catch(() => []);
    if (match) finish(match, adding);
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
          }}
          onFocus={() => {
            open.value = wanted !== '';
          }}
          onClick={() => {
            open.value = true;
          }}
          onBlur={() => {
            open.value = false;
          }}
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
              <bdi>{match.label}</bdi>
              <span class="hint">
                {matchedAttribute(match, wanted)}
                {!match.label.includes(match.node) && `${match.node} · `}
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
          {matches?.length === 0 && `No node matches “${found.value?.text}”.`}
          {found.value?.text === '' && 'These have the most edges. '}
          {onAdd && Boolean(matches?.length) && 'Plus adds one to the query.'}
        </p>
      </div>
    </div>
  );
}
