/** GEXF 1.1 to 1.3. A hierarchy is flattened, and a dynamic graph is taken over all its time. */

import { quote } from '../../../contract/wording/names.js';
import { plural } from '../../../contract/wording/numbers.js';
import { checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import type { Fields, FormatReader } from '../contract.js';
import { readXml, type XmlElement } from './xml.js';

const EDGE_TYPES = ['directed', 'undirected', 'mutual'];

/** A value that is no weight is passed on, to be refused by name. */
function meanOf(values: string[]): string {
  const sum = values.reduce((total, value) => total + Number(value), 0);
  return values.find((value) => Number.isNaN(Number(value))) ?? String(sum / values.length);
}

export const readGexf: FormatReader = async (chunks, sink) => {
  const kinds = {
    node: { titles: new Map<string, string>(), defaults: new Map() as Fields },
    edge: { titles: new Map<string, string>(), defaults: new Map() as Fields },
  };
  const kindOf = (name?: string) => kinds[name === 'edge' ? 'edge' : 'node'];
  const owners: { name: string; fields: Fields; weights: string[] }[] = [];
  /** The ids of the edge attributes that are the weight, which may change over time. */
  const weightIds = new Set<string>();
  let averaged = 0;
  let declared = 0;
  let defaultType = 'undirected';

  function open({ name, attributes, parent }: XmlElement): void {
    const owner = owners.at(-1);
    const { id = '', title = id } = attributes;
    if (name === 'graph') {
      defaultType = attributes.defaultedgetype ?? defaultType;
    } else if (name === 'attribute') {
      checkCount(++declared, LIMITS.declaredAttributes, 'attribute');
      kindOf(parent?.attributes.class).titles.set(id, title);
      const isWeight =
        parent?.attributes.class === 'edge' && [id, title].some((word) => /^weight$/i.test(word));
      if (isWeight) weightIds.add(id);
    } else if (name === 'edges') {
      sink.edgeFields(['weight', ...kinds.edge.titles.values(), 'start']);
    } else if (name === 'node' || name === 'edge') {
      owners.push({ name, fields: new Map(kinds[name].defaults), weights: [] });
    } else if (name === 'attvalue' && owner) {
      const key = attributes.for ?? id;
      owner.fields.set(kindOf(owner.name).titles.get(key) ?? key, attributes.value ?? '');
      const isTimed = ['start', 'end', 'timestamp', 'startopen', 'endopen'].some(
        (key) => key in attributes,
      );
      if (owner.name === 'edge' && weightIds.has(key) && attributes.value) {
        if (isTimed) owner.weights.push(attributes.value);
        else owner.fields.set('weight', attributes.value);
      }
    } else if (name === 'position' && owner && !owner.fields.has('x')) {
      owner.fields.set('x', attributes.x ?? '').set('y', attributes.y ?? '');
    }
    const start = attributes.start ?? attributes.timestamp;
    const edge = /^(edge|spell|attvalue)$/.test(name) ? owners.at(-1) : undefined;
    if (start && edge?.name === 'edge' && !edge.fields.has('start'))
      edge.fields.set('start', start);
  }

  function close({ name, attributes, parent, text, line }: XmlElement): void {
    if (name === 'default' && parent?.name === 'attribute') {
      const { id = '', title = id } = parent.attributes;
      kindOf(parent.parent?.attributes.class).defaults.set(title, text.trim());
    }
    if (name !== 'node' && name !== 'edge') return;
    const { fields, weights } = owners.pop() as (typeof owners)[number];
    const { id = '', label, source = '', target = '', type = defaultType, weight } = attributes;
    if (name === 'node') {
      sink.node(id, { fields, label, line });
    } else if (EDGE_TYPES.includes(type.toLowerCase())) {
      if (weight) fields.set('weight', weight);
      if (weights.length > 0) fields.set('weight', meanOf(weights));
      if (weights.length > 1) averaged++;
      const directed = type.toLowerCase() === 'directed';
      sink.edge({ source, target, directed, fields, line });
    } else {
      throw badInput(`the type ${quote(type)} is none of ${EDGE_TYPES.join(', ')}.`, line);
    }
  }

  sink.weightsAreOptional();
  await readXml(chunks, { open, close });
  if (averaged > 0) {
    const message = `Took the mean over time of the changing weight of ${plural(averaged, 'edge')}.`;
    sink.note({ code: 'dynamic-weights', message });
  }
};
