/** The attributes of the open graph. Its groups are one of them, and are found on first use. */

import { type AttributeInfo, type Graph, type Named, type Overview, valuesOf } from 'nearwalk';
import { computedName } from '../../../wasm/contract/attributes.js';
import type { Question } from '../../../wasm/contract/stored/view-state.js';
import { nameInCell } from '../../../wasm/contract/wording/names.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';

export interface Attribute extends AttributeInfo {
  /** A value as people should read it: a group goes by its name. */
  titleOf(value: string): string;
}

const groupName = ({ summary }: Graph) => computedName('group', summary.attributes);

export const nameGroup = (leaders: Named[], nameOf: (node: Named) => string): string =>
  leaders.map(nameOf).join(' · ');

function attributesInUse({ where, nameBy, colorBy, columns }: Question): string[] {
  return [...Object.keys(where), ...columns, nameBy, colorBy].filter((name) => name !== undefined);
}

/** The names of the groups' leaders, by an attribute where they have it. */
async function groupNames(graph: Graph, { groups }: Overview, nameBy?: AttributeInfo) {
  if (!nameBy || nameBy.field === 'group') return groups.map(({ name }) => name);
  const leaders = await graph.describe(
    groups.flatMap((group) => group.leaders.map(({ node }) => node)),
  );
  const whole = { ...nameBy, separator: undefined };
  const names = new Map(
    leaders.map((info) => [info.node, nameInCell(valuesOf(info, whole)[0] ?? '')]),
  );
  return groups.map((group) =>
    nameGroup(group.leaders, ({ node, label }) => names.get(node) || label),
  );
}

/** By name. The groups are found first if they are wanted. */
export async function loadAttributes(
  graph: Graph,
  { nameBy, hasGroups = nameBy === groupName(graph) }: { nameBy?: string; hasGroups?: boolean },
  signal?: AbortSignal,
): Promise<Map<string, Attribute>> {
  const overview = hasGroups && (await graph.overview({ signal }));
  const all = await graph.attributes();
  const names = overview
    ? await groupNames(
        graph,
        overview,
        all.find(({ name }) => name === nameBy),
      )
    : [];
  const withTitles = (info: AttributeInfo): Attribute => ({
    ...info,
    titleOf: (value) => (info.field === 'group' && names[Number(value)]) || value,
  });
  return new Map(all.map((info) => [info.name, withTitles(info)]));
}

/** It reads every node, so it waits until the question uses an attribute, or `also` is one. */
export function useAttributes(graph: Graph, also?: string): Map<string, Attribute> | undefined {
  const question = useStore().question.value;
  const used = attributesInUse(question).concat(also ?? []);
  const hasGroups = used.includes(groupName(graph));
  const wanted = { hasGroups, nameBy: hasGroups ? question.nameBy : undefined };
  return useLookup(graph, used.length > 0 && wanted, (signal) =>
    loadAttributes(graph, wanted, signal),
  ).latest;
}
