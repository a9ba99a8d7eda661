/** Colours by an attribute, with a legend whose keys are filters. */
import { least, range, rollups, sort } from 'd3-array';
import { type NodeInfo, valuesOf, type Where } from 'nearwalk';
import {
  chosenValues,
  conditionOn,
  describeRange,
  toggleValue,
  withCondition,
} from '../question/attributes/conditions.js';
import type { Attribute } from '../question/attributes/use-attributes.js';
import { besideResults, COLOURS_BESIDE_RESULTS as COLOURS } from './picture/marks/symbols.js';
import type { ColourKey, Paint } from './picture/scene.js';

const OTHER = 'var(--mark)';
/** From cool to warm, for the quarters of a number. */
const ORDERED = [0, 5, 3, 4].map(besideResults);

interface Painting {
  attribute: Attribute;
  /** By id, the nodes on show. */
  nodes: Map<string, NodeInfo>;
  where: Where;
  setWhere(where: Where): void;
}

/** The values of the filter get a colour first, and then the commonest on show. */
function paintValues({ attribute, nodes, where, setWhere }: Painting): Paint {
  const { name, titleOf } = attribute;
  const all = attribute.values.map(({ value }) => value);
  const chosen = chosenValues(conditionOn(where, name));
  const held = [...nodes.values()].map((node) => valuesOf(node, attribute));
  const counts = rollups(held.flat(), (same) => same.length, String);
  const onShow = sort(counts, ([, count]) => -count).map(([value]) => value);
  const wanted = new Set([...chosen, ...(attribute.distinct <= COLOURS ? all : onShow)]);
  const placeOf = (value: string) => (all.includes(value) ? all.indexOf(value) : all.length);

  // A value keeps its colour from one question to the next, unless a commoner one has taken it.
  const slots = new Map<string, number>();
  for (const value of sort([...wanted].slice(0, COLOURS), placeOf)) {
    const trials = range(COLOURS).map((step) => (placeOf(value) + step) % COLOURS);
    slots.set(value, trials.find((slot) => ![...slots.values()].includes(slot)) ?? 0);
  }

  /** Of several tags, the one that is asked for, and else the rarest. */
  function colourFor(values: string[]): string {
    const coloured = values.filter((value) => slots.has(value));
    const best = least(coloured, (value) => (chosen.includes(value) ? -Infinity : -placeOf(value)));
    return best === undefined ? OTHER : besideResults(slots.get(best) ?? 0);
  }

  const legend = [...slots].map(([value, slot]): ColourKey => {
    const toggle = () => setWhere(toggleValue(where, name, value));
    const filter = { on: chosen.includes(value), toggle };
    return { title: titleOf(value), colour: besideResults(slot), filter };
  });
  if (held.some((values) => colourFor(values) === OTHER))
    legend.push({ title: 'Other', colour: OTHER });
  return {
    legend,
    colourOf: (node) => colourFor(valuesOf(nodes.get(node.node) ?? node, attribute)),
  };
}

/** A colour for each quarter of the nodes on show. */
function paintNumbers({ attribute, nodes, where, setWhere }: Painting): Paint {
  const numberOf = (node: NodeInfo) => Number(valuesOf(nodes.get(node.node) ?? node, attribute)[0]);
  const sorted = sort([...nodes.values()].map(numberOf).filter(Number.isFinite));
  const starts = new Set(range(4).flatMap((part) => sorted[(part * sorted.length) >> 2] ?? []));
  const bins = [...starts].map((min, place, all) => ({
    min,
    max: sorted.findLast((value) => !(value >= all[place + 1])) ?? min,
    colour: ORDERED[Math.round((3 * place) / Math.max(1, all.length - 1))],
  }));
  const condition = JSON.stringify(conditionOn(where, attribute.name));
  return {
    colourOf: (node) => bins.findLast(({ min }) => min <= numberOf(node))?.colour ?? OTHER,
    legend: bins.map(({ colour, ...limits }) => {
      const on = condition === JSON.stringify(limits);
      const toggle = () => setWhere(withCondition(where, attribute.name, on ? undefined : limits));
      return { title: describeRange(limits), colour, filter: { on, toggle } };
    }),
  };
}

export function paintBy(painting: Painting): Paint {
  const { kind, name } = painting.attribute;
  return { ...(kind === 'number' ? paintNumbers : paintValues)(painting), title: name };
}
