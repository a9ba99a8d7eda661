/** The attributes that the open graph has, and the set of nodes that a `where` allows. */
import type { CoreGraph } from '../../binding/graph.js';
import { type AttributeInfo, computedName, type Where } from '../../contract/attributes.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Descriptions } from '../../read/finish/describe.js';
import { type Cells, cellTest, describeColumn } from './column.js';

/** What a Directory knows of the nodes. */
interface Described {
  descriptions: Descriptions;
  attribute(node: number, name: string): string | undefined;
  type(node: number): string | undefined;
}

interface Column {
  cellOf: Cells;
  field?: AttributeInfo['field'];
  info?: AttributeInfo;
}

/** It holds until the graph or its groups change. */
export class Attributes {
  private readonly columns = new Map<string, Column>();
  /** The page asks many questions with one filter. */
  private last?: { key: string; allowed: Uint8Array };

  constructor(
    private readonly graph: CoreGraph,
    directory: Described,
  ) {
    const { attributeNames, types, groups, merged } = directory.descriptions;
    const add = (name: string, own: Cells, field?: Column['field']) => {
      const cellOf: Cells = (node) => (merged.has(node) ? undefined : own(node));
      this.columns.set(name, { cellOf, field });
    };
    for (const name of attributeNames) add(name, (node) => directory.attribute(node, name));
    const derive = (field: NonNullable<Column['field']>, cellOf: Cells) =>
      add(computedName(field, attributeNames), cellOf, field);
    if (types.length > 0 && !this.columns.has('type'))
      derive('type', (node) => directory.type(node));
    if (groups) derive('group', (node) => groups[node]?.toString());
    derive('degree', (node) => String(graph.degree(node)));
  }

  list(): AttributeInfo[] {
    return [...this.columns.keys()].map((name) => this.info(name));
  }

  /** One bit for each node, lowest first. */
  allowedBy(where: Where): Uint8Array {
    const key = JSON.stringify(where);
    if (this.last?.key === key) return this.last.allowed;
    const tests = Object.entries(where).map(([name, condition]) => {
      const { cellOf } = this.column(name);
      const meets = cellTest(condition, this.info(name).separator);
      const verdicts = new Map<string | undefined, boolean>([[undefined, false]]);
      return (node: number) => {
        const cell = cellOf(node);
        if (!verdicts.has(cell)) verdicts.set(cell, meets(cell as string));
        return verdicts.get(cell);
      };
    });
    const { nodeCount } = this.graph;
    const allowed = new Uint8Array(Math.ceil(nodeCount / 8));
    for (let node = 0; node < nodeCount; node++) {
      if (tests.every((test) => test(node))) allowed[node >>> 3] |= 1 << (node & 7);
    }
    this.last = { key, allowed };
    return allowed;
  }

  private info(name: string): AttributeInfo {
    const column = this.column(name);
    const { cellOf, field } = column;
    column.info ??= {
      name,
      ...describeColumn(cellOf, this.graph.nodeCount),
      ...(field && { field }),
      ...(field === 'group' && { kind: 'category' }),
    };
    return column.info;
  }

  private column(name: string): Column {
    const column = this.columns.get(name);
    if (column) return column;
    const known = [...this.columns.keys()].map((other) => quote(other)).join(', ');
    const message = `No node has the attribute ${quote(name)}. Use one of: ${known}.`;
    throw new NearwalkError('bad-option', message);
  }
}
