import type { Graph, NodeInfo } from 'nearwalk';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import './NodeAttributes.css';

const LONGEST = 120;
const LONGEST_IN_FULL = 2000;
/** A web address, or a DOI with or without its prefix. */
const LINK = /(https?:\/\/[^\s<>"]*[^\s<>".,;:]|(?:\bdoi:)?\b10\.\d{4,9}\/[^\s<>"]*[^\s<>".,;:])/i;

/** For a search's hint: the value that holds the text, when the label does not. */
export function matchedAttribute({ label, attributes = {} }: NodeInfo, text = '') {
  const holds = (value: string) => value.toLowerCase().includes(text.trim().toLowerCase());
  const value = holds(label) ? undefined : Object.values(attributes).find(holds);
  return (
    value && (
      <>
        <bdi>{value.slice(0, LONGEST)}</bdi> ·{' '}
      </>
    )
  );
}

/** What the file or the node table says of one node, if anything, in brief. */
export function NodeAttributes({ node, most }: { node: string; most: number }) {
  const store = useStore();
  const graph = store.opened.value?.graph as Graph;
  const found = useLookup(graph, graph?.summary.attributes && node, () => graph.describe(node));
  const { attributes = {}, label, type } = found.value?.[0] ?? {};
  // A column that only repeats the node's name or its type would take the room of another.
  const repeated = [attributes[store.question.value.nameBy ?? ''] ?? label, type];
  const entries = Object.entries(attributes)
    .filter(([, value]) => !repeated.includes(value))
    .slice(0, most);
  if (entries.length === 0) return null;
  return (
    <span class="node-attributes hint">
      {entries.map(([name, value]) => (
        <span key={name}>
          <bdi>{name.slice(0, LONGEST)}</bdi> <bdi>{value.slice(0, LONGEST)}</bdi>
        </span>
      ))}
    </span>
  );
}

function addressOf(link: string): string {
  if (/^http/i.test(link)) return link;
  const doi = link.replace(/^doi:/i, '');
  return `https://doi.org/${doi.replace(/[%#?]/g, encodeURIComponent)}`;
}

/** Every second piece is a link. A bracket that closes around it is no part of it. */
function withLinks(text: string) {
  return text.split(LINK).map((piece, place) => {
    if (place % 2 === 0) return piece;
    const link = piece.includes('(') ? piece : piece.replace(/\)+$/, '');
    return [
      <a key={place} href={addressOf(link)} target="_blank" rel="noopener noreferrer">
        {link}
      </a>,
      piece.slice(link.length),
    ];
  });
}

/** All of a node's attributes in full, with web addresses and DOIs as links. */
export function AttributeList({ attributes = {} }: Pick<NodeInfo, 'attributes'>) {
  const entries = Object.entries(attributes);
  if (entries.length === 0) return null;
  return (
    // A long list scrolls, by key too.
    <dl class="attribute-list hint" tabIndex={0}>
      {entries.map(([name, value]) => [
        <dt key="name">
          <bdi>{name.slice(0, LONGEST)}</bdi>
        </dt>,
        <dd key="value">
          <bdi>
            {value.length > LONGEST_IN_FULL
              ? `${value.slice(0, LONGEST_IN_FULL)}…`
              : withLinks(value)}
          </bdi>
        </dd>,
      ])}
    </dl>
  );
}
