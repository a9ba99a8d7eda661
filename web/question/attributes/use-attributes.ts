/** The attributes of the open graph. Its groups are one of them, and are found on first use. */

import type { AttributeInfo, Graph, Overview } from 'nearwalk';
import { computedName } from '../../../wasm/contract/attributes.js';
import type { Question } from '../../../wasm/contract/stored/view-state.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-lookup.js';

export interface Attribute extends AttributeInfo {
  /** A value as people should read it: a group goes by its name. */
  titleOf(value: string): string;
}

const groupName = ({ summary }: Graph) => computedName('group', summary.attributes);

function attributesInUse({ where, nameBy, colorBy, columns }: Question): string[] {
  return [...Object.keys(where), ...columns, nameBy, colorBy].filter((name) => name !== undefined);
}

/** The names of all that a menu can offer, known without reading every node. */
export function attributeNames(graph: Graph): string[] {
  const { attributes = [], types } = graph.summary;
  const degree = computedName('degree', attributes);
  return [...new Set([...attributes, ...(types ? ['type'] : []), groupName(graph), degree])];
}

function withTitles(info: AttributeInfo, groups?: Overview['groups']): Attribute {
  const titleOf = (value: string) =>
    (info.field === 'group' && groups?.[Number(value)]?.name) || value;
  return { ...info, titleOf };
}

/** By name. The groups are found first if they are among those `used`. */
export async function loadAttributes(
  graph: Graph,
  used: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, Attribute>> {
  const groups = used.includes(groupName(graph)) ? (await graph.overview({ signal })).groups : [];
  return new Map((await graph.attributes()).map((info) => [info.name, withTitles(info, groups)]));
}

/** It reads every node, so it waits until the question uses an attribute, or `also` is one. */
export function useAttributes(graph: Graph, also?: string): Map<string, Attribute> | undefined {
  const used = attributesInUse(useStore().question.value).concat(also ?? []);
  const hasGroups = used.includes(groupName(graph));
  return useLookup(graph, used.length > 0 && [hasGroups], (signal) =>
    loadAttributes(graph, used, signal),
  ).latest;
}
