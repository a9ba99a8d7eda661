import assert from 'node:assert/strict';
import { NearwalkError, openGraph } from 'nearwalk';
import { onReusedThread } from '../support/reused-threads.mjs';

/** Opens a graph for the length of one function. */
export async function withGraph(source, options, use) {
  const graph = await onReusedThread(openGraph, source, options);
  try {
    return await use(graph);
  } finally {
    graph.close();
  }
}

/** The summary, with the notes by code and the degree of each id. */
export function read(source, options = {}) {
  return withGraph(source, options, async (graph) => {
    const found = await graph.find('', { limit: 10000 });
    return {
      ...graph.summary,
      notes: Object.fromEntries(graph.summary.notes.map((note) => [note.code, note])),
      degrees: Object.fromEntries(found.map(({ node, degree }) => [node, degree])),
    };
  });
}

/** The chance that a walk from `a` steps to `b`: with a horizon of 2, the hitting time is 2 - p. */
export function stepChance(source, options, a, b) {
  const question = { measure: 'truncated-hitting-from', method: 'exact', horizon: 2 };
  return withGraph(
    source,
    options,
    async (graph) => 2 - (await graph.between(a, b, question)).score,
  );
}

export function refused(promise, code, message, line) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof NearwalkError, error);
    assert.deepEqual([error.code, error.line], [code, line], error.message);
    assert.match(error.message, message);
    return true;
  });
}

/** A stream that gives the bytes in chunks of these sizes, over and over. */
export function streamOf(bytes, sizes) {
  let at = 0;
  let turn = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      const size = sizes[turn++ % sizes.length];
      controller.enqueue(bytes.subarray(at, at + size));
      at += size;
    },
  });
}

export function ring(nodes, name = String) {
  return Array.from({ length: nodes }, (_, at) => `${name(at)} ${name((at + 1) % nodes)}\n`).join(
    '',
  );
}

/** Each edge as "a>b" or "a-b", with any weight other than 1 after a colon; then the lone nodes. */
export function edgesOf(source, options = {}) {
  return withGraph(source, options, async (graph) => {
    const { directed, notes } = graph.summary;
    const nodes = await graph.describe();
    const edges = new Set();
    for (const { node } of nodes) {
      const question = { measure: 'truncated-commute', method: 'exact', k: 50, trace: true };
      const { picture } = (await graph.nearest(node, question)).trace;
      for (const { source, target, weight } of picture.edges) {
        const ends = [picture.nodes[source].node, picture.nodes[target].node];
        const name = directed ? ends.join('>') : ends.sort().join('-');
        edges.add(weight === 1 ? name : `${name}:${weight}`);
      }
    }
    const alone = nodes.filter(({ degree }) => degree === 0).map(({ node }) => node);
    return {
      text: [...[...edges].sort(), ...alone.sort()].join(' '),
      nodes: new Map(nodes.map((info) => [info.node, info])),
      warnings: notes.filter(({ severity }) => severity === 'warning').map(({ code }) => code),
      summary: graph.summary,
    };
  });
}
