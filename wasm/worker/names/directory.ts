import type { CoreGraph } from '../../binding/graph.js';
import type { Names } from '../../binding/reading/names.js';
import { NearwalkError } from '../../contract/errors.js';
import type { NodeInfo } from '../../contract/types/answers.js';
import type { Named } from '../../contract/types/applications.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import type { Descriptions } from '../../read/finish/describe.js';
import { Attributes } from './attributes.js';
import { Match, NameIndex } from './name-index.js';
import { Shortlist } from './shortlist.js';
import { foldForSearch } from './words.js';

const SUGGESTIONS = 5;
/** Beyond so many names that are no ids, a map of the labels is quicker than a scan for each. */
const MOST_SCANS = 16;

/** Without fractions, such as coordinates, in which any few digits can be found. */
function indexAttributes({ attributes }: Descriptions): NameIndex {
  const texts = attributes.map((own = {}) =>
    Object.values(own)
      .filter((value) => !/^-?\d*\.\d+$/.test(value))
      .join(' / ')
      .replaceAll('\0', ''),
  );
  return new NameIndex(`${texts.join('\0')}\0`, texts.length);
}

/** Translates between the core's node numbers and the names that people use. */
export class Directory {
  /** Built at the first search, and again once nodes have been added. */
  private indexed?: { count: number; indexes: NameIndex[] };

  private attributeIndex?: NameIndex;
  private columns?: Attributes;
  private scans = 0;
  private byLabel?: Map<string | undefined, number[]>;

  constructor(
    private readonly graph: CoreGraph,
    readonly names: Names,
    readonly descriptions: Descriptions,
  ) {}

  get attributes(): Attributes {
    this.columns ??= new Attributes(this.graph, this);
    return this.columns;
  }

  /** Gives each node its group. An edit, which outdates groups and degrees, passes none. */
  setGroups(groups: Uint32Array | undefined): void {
    this.descriptions.groups = groups;
    this.columns = undefined;
  }

  /** Merged nodes keep their numbers in the core, with no edges, but count as nothing. */
  get nodeCount(): number {
    return this.graph.nodeCount - this.descriptions.merged.size;
  }

  *nodes(): Generator<number> {
    const { nodeCount } = this.graph;
    for (let node = 0; node < nodeCount; node++) if (this.kept(node) === node) yield node;
  }

  /** The node itself, unless it has been merged into another. */
  readonly kept = (node: number): number => this.descriptions.merged.get(node) ?? node;

  id(node: number): string {
    return this.names.id(node);
  }

  /** The id, if the node has no label. */
  label(node: number): string {
    return this.descriptions.labels[node] ?? this.id(node);
  }

  readonly named = (node: number): Named => {
    const id = this.id(node);
    return { node: id, label: this.descriptions.labels[node] ?? id };
  };

  type(node: number): string | undefined {
    return this.descriptions.types[this.graph.type(node)];
  }

  attribute(node: number, name: string): string | undefined {
    const attributes = this.descriptions.attributes[node];
    return attributes && Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  }

  info(node: number): NodeInfo {
    const attributes = this.descriptions.attributes[node];
    const type = this.type(node);
    const group = this.descriptions.groups?.[node];
    const { node: id, label } = this.named(node);
    return {
      node: id,
      label,
      ...(type !== undefined && { type }),
      degree: this.graph.degree(node),
      ...(group !== undefined && { group }),
      ...(attributes && { attributes }),
    };
  }

  /** The node with this id, or else those with this label or this id on their side, merged or not. */
  called(name: string): number[] {
    const node = this.names.find(name);
    if (node !== undefined) return [node];
    const { sides = [] } = this.descriptions;
    const sided = sides.flatMap((side) => this.names.find(`${side}:${name}`) ?? []);
    return [...sided, ...this.labelled(name)];
  }

  labelled(label: string): number[] {
    const { labels } = this.descriptions;
    if (++this.scans > MOST_SCANS && !this.byLabel) {
      this.byLabel = new Map();
      for (const [node, own] of labels.entries())
        if (!this.byLabel.get(own)?.push(node)) this.byLabel.set(own, [node]);
    }
    if (this.byLabel) return this.byLabel.get(label) ?? [];
    const nodes: number[] = [];
    for (let at = labels.indexOf(label); at >= 0; at = labels.indexOf(label, at + 1))
      nodes.push(at);
    return nodes;
  }

  /** Whether the name leads to a node only through a merge. */
  isMerged(name: string): boolean {
    const { merged } = this.descriptions;
    const nodes = merged.size > 0 ? this.called(name) : [];
    return nodes.length > 0 && nodes.every((node) => merged.has(node));
  }

  /** As `resolve`, but gives nothing in place of an error. */
  lookUp(name: string): number | undefined {
    const namesakes = this.namesakes(name);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  /** The only node that is so called, or the one that it was merged into. */
  resolve(name: string): number {
    const namesakes = this.namesakes(name);
    if (namesakes.length === 1) return namesakes[0];
    if (namesakes.length > 1) {
      const suggestions = namesakes.slice(0, SUGGESTIONS).map((node) => this.id(node));
      const message = `${plural(namesakes.length, 'node')} are called ${quote(name)}. Use an id, such as ${suggestions.map(quote).join(' or ')}.`;
      throw new NearwalkError('unknown-node', message, { suggestions });
    }
    const near = this.near(name);
    const hint =
      near.length > 0 ? ` Did you mean ${near.map((node) => this.show(node)).join(' or ')}?` : '';
    throw new NearwalkError('unknown-node', `There is no node ${quote(name)}.${hint}`, {
      suggestions: near.map((node) => this.id(node)),
    });
  }

  /**
   * Nodes whose names, or else attributes, hold the text or its words, best first. Typos are
   * forgiven only if that finds nothing. All nodes match no text.
   */
  search(text: string, limit: number): number[] {
    const best = new Shortlist(this.graph, limit, this.kept);
    const wanted = foldForSearch(text.trim());
    if (wanted === '') {
      for (let node = this.graph.nodeCount - 1; node >= 0; node--) best.offer(node, Match.exact);
      return best.nodes();
    }
    // An id as the file wrote it, without the prefix of its kind, comes first. Users precede items.
    for (const [at, type] of this.descriptions.types.toReversed().entries()) {
      const node = this.names.find(`${type}:${text.trim()}`);
      if (node !== undefined) best.offer(node, Match.exact - at);
    }
    this.attributeIndex ??= indexAttributes(this.descriptions);
    const offerByAttribute = (node: number, rank: number) => best.offer(node, Match.typo + rank);
    for (const index of [...this.indexes(), this.attributeIndex]) {
      const offer = index === this.attributeIndex ? offerByAttribute : best.offer;
      index.matches(wanted, offer);
      index.wordMatches(wanted, false, offer);
    }
    if (best.nodes().length === 0) {
      for (const index of this.indexes()) index.wordMatches(wanted, true, best.offer);
    }
    return best.nodes();
  }

  private namesakes(name: string): number[] {
    return [...new Set(this.called(name).map(this.kept))];
  }

  private near(name: string): number[] {
    const best = new Shortlist(this.graph, SUGGESTIONS, this.kept);
    const wanted = foldForSearch(name.trim());
    for (const index of this.indexes()) {
      index.matches(wanted, best.offer);
      index.wordMatches(wanted, false, best.offer);
      index.wordMatches(wanted, true, best.offer);
      index.nearMisses(wanted, best.offer);
    }
    return best.nodes();
  }

  private show(node: number): string {
    const [id, label] = [this.id(node), this.label(node)];
    return label === id ? quote(id) : `${quote(id)} (${quote(label)})`;
  }

  private indexes(): NameIndex[] {
    const { count } = this.names;
    if (this.indexed?.count !== count) {
      const { labels } = this.descriptions;
      const indexes = [new NameIndex(new TextDecoder().decode(this.names.bytes()), count)];
      if (labels.length > 0) indexes.push(new NameIndex(`${labels.join('\0')}\0`, labels.length));
      this.indexed = { count, indexes };
    }
    return this.indexed.indexes;
  }
}
