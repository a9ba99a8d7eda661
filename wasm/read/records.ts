import { checkCount, LIMITS } from './limits.js';

/** By id, since building the graph gives the nodes new numbers. */
export interface NodeRecord {
  id: string;
  label?: string;
  type?: string;
  attributes?: Record<string, string>;
}

/** What files say about nodes. Where two records of a node disagree, the later one holds. */
export class Records {
  readonly all: NodeRecord[] = [];
  /** In the order in which they were met. */
  readonly attributeNames = new Set<string>();
  private values = 0;

  add(node: Omit<NodeRecord, 'attributes'>, fields: Iterable<[string, string]> = []): void {
    const kept = [...fields].filter(([, value]) => value);
    const label = node.label?.replaceAll('\0', '') || undefined;
    if (!label && !node.type && kept.length === 0) return;
    for (const [name] of kept) this.attributeNames.add(name);
    this.values += kept.length + 3;
    checkCount(this.values, LIMITS.values, 'attribute value');
    // Not by assignment, which would drop an attribute called __proto__.
    const attributes = kept.length > 0 ? Object.fromEntries(kept) : undefined;
    this.all.push({ id: node.id, label, type: node.type || undefined, attributes });
  }
}
