/** Reads an edge list into graphology, in a process of its own, and prints what that took. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Graph from 'graphology';

const { path, directed, weighted, header } = JSON.parse(readFileSync(0, 'utf8'));
const started = performance.now();
const bytes = readFileSync(path);
const text = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
const graph = new Graph({ type: directed ? 'directed' : 'undirected' });
let skip = header;
for (const [line] of text.matchAll(/^[^#%\r\n].*/gm)) {
  const [source, target, weight] = line.trim().split(/[\s,]+/);
  if (!skip) graph.mergeEdge(source, target, weighted ? { weight: Number(weight) } : undefined);
  skip = false;
}
const milliseconds = performance.now() - started;
const bytesAtPeak = 1024 * process.resourceUsage().maxRSS;
console.log(JSON.stringify({ nodes: graph.order, edges: graph.size, milliseconds, bytesAtPeak }));
