import type { NewNode } from '../../binding/edit.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Directory } from './directory.js';

/** Finds the nodes that an edit names, and numbers those that the graph does not have yet. */
export class NewNodeResolver {
  readonly nodes: NewNode[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly directory: Directory) {}

  /** `end` is 0 for a source and 1 for a target, which in a two-mode graph tells the side. */
  known(name: string, end: number): number {
    return this.find(name, end) ?? this.directory.resolve(name);
  }

  knownOrNew(name: string, end: number): number {
    const node = this.find(name, end);
    if (node !== undefined) return node;
    if (this.directory.labelled(name).length > 0) return this.directory.resolve(name);
    // With the u flag, the range matches only half of a pair.
    if (name === '' || name.includes('\0') || /[\ud800-\udfff]/u.test(name)) {
      throw new NearwalkError('bad-input', `${quote(name)} cannot be the id of a node.`);
    }
    const added = this.describe(name, end);
    const number = this.directory.names.count + this.nodes.length;
    this.nodes.push(added);
    this.numbers.set(added.id, number);
    return number;
  }

  readonly id = (node: number): string =>
    this.nodes[node - this.directory.names.count]?.id ?? this.directory.id(node);

  private find(name: string, end: number): number | undefined {
    const { names, kept } = this.directory;
    const { id } = this.describe(name, end);
    const node = this.numbers.get(id) ?? names.find(name) ?? names.find(id);
    return node === undefined ? undefined : kept(node);
  }

  private describe(name: string, end: number): NewNode {
    const { sides, types } = this.directory.descriptions;
    if (!sides) return { id: name, type: types.length };
    const side = sides.findIndex((side) => name.startsWith(`${side}:`));
    return side >= 0 ? { id: name, type: side } : { id: `${sides[end]}:${name}`, type: end };
  }
}
