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

  id(node: number): string {
    return this.names.id(node);
  }

  /** The id, if the node has no label. */
  label(node: number): string {
    return this.descriptions.labels[node] ?? this.id(node);
  }

  readonly named = (node: number): Named => ({ node: this.id(node), label: this.label(node) });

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
    return {
      node: this.id(node),
      label: this.label(node),
      ...(type !== undefined && { type }),
      degree: this.graph.degree(node),
      ...(group !== undefined && { group }),
      ...(attributes && { attributes }),
    };
  }

  /** As `resolve`, but gives nothing in place of an error. */
  lookUp(name: string): number | undefined {
    const node = this.names.find(name);
    const namesakes = node === undefined ? this.namesakes(name) : [node];
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  /** The node with this id, or else the only one with this label, or with this id on its side. */
  resolve(name: string): number {
    const node = this.names.find(name);
    if (node !== undefined) return node;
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
    const best = new Shortlist(this.graph, limit);
    const wanted = foldForSearch(text.trim());
    if (wanted === '') {
      for (let node = this.graph.nodeCount - 1; node >= 0; node--) best.offer(node, Match.exact);
      return best.nodes();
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
    const { labels, sides = [] } = this.descriptions;
    const nodes = new Set(sides.flatMap((side) => this.names.find(`${side}:${name}`) ?? []));
    for (let at = labels.indexOf(name); at >= 0; at = labels.indexOf(name, at + 1)) nodes.add(at);
    return [...nodes];
  }

  private near(name: string): number[] {
    const best = new Shortlist(this.graph, SUGGESTIONS);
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
