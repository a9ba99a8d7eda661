/** Opens a graph and asks about some nodes, in a process of its own, and prints its peak memory. */
import { openAsBlob, readFileSync } from 'node:fs';
import { openGraph } from 'nearwalk';

const { path, ids } = JSON.parse(readFileSync(0, 'utf8'));
const graph = await openGraph(await openAsBlob(path));
for (const id of ids) await graph.nearest(id);
const { nodes, edges } = graph.summary;
console.log(JSON.stringify({ nodes, edges, bytesAtPeak: 1024 * process.resourceUsage().maxRSS }));
