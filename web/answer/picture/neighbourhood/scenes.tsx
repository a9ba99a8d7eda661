/** What the picture of a search shows: all of it, the paths to one node, or that node's reason. */
import { pairs } from 'd3-array';
import { along, radial } from '../layout/curves.js';
import { distanceBetween, mix, polar } from '../layout/geometry.js';
import { pathToRoot, strongestPaths } from '../layout/paths.js';
import { RIM_GAP } from '../layout/radial/radial.js';
import { controlsOf, Edges } from '../marks/Edges.js';
import type { Edge, Mark, Scene } from '../scene.js';
import { type Drawing, obstaclesNear, withLabels } from './marks.js';
import { RimNote, rimNoteAt } from './RimNote.js';
import { tiesAmongResults } from './ties.js';

/** Edges beyond the tree of strongest paths. More than this could not be told apart. */
const MOST_EXTRAS = 70;
const TO_RESULT = { width: 1.2, opacity: 0.75 };

/** All edges outside the tree if they are few, and else the strongest of the short ones. */
function extraEdges({ placed, marks, zoom }: Drawing): Edge[] {
  const { links, positions, radius, trees } = placed;
  const sparse = links.length <= positions.size + MOST_EXTRAS;
  const stroke = { width: 0.8, opacity: sparse ? 0.28 : 0.18 };
  const edges = links.flatMap(({ source, target }) => {
    const [from, to] = [marks.get(source), marks.get(target)];
    if (!from || !to || (from.role === 'boundary' && to.role === 'boundary')) return [];
    if (from.badge && to.badge) return [];
    if (trees.parent[source] === target || trees.parent[target] === source) return [];
    return sparse || distanceBetween(from, to) < 0.4 * radius * zoom ? [{ from, to, stroke }] : [];
  });
  return sparse ? edges : edges.slice(0, MOST_EXTRAS);
}

/** Labels keep off the edges in `avoided` if they can. */
function sceneOf(marks: Mark[], edges: Edge[], avoided: Edge[], { size, zoom }: Drawing): Scene {
  const onEdges = avoided.flatMap((edge) =>
    [0.25, 0.5, 0.75].map((at) => ({
      ...along(controlsOf(edge, radial), at),
      width: 2,
      height: 2,
    })),
  );
  const obstacles = [...marks.flatMap(obstaclesNear), ...onEdges];
  return { marks: withLabels(marks, size, zoom), edges, curve: radial, obstacles };
}

/** Every node with its strongest path to the query, the ties among the results, and the rim. */
export function neighbourhoodScene(drawing: Drawing): Scene {
  const { placed, marks, rim, zoom } = drawing;
  const { parent } = placed.trees;
  const ring = placed.ring * zoom;
  const toResults = new Set(
    [...marks].flatMap(([index, { badge }]) => (badge ? pathToRoot(parent, index) : [])),
  );
  const ties = tiesAmongResults(drawing);
  const isTie = (...ends: Mark[]) =>
    ties.some(({ from, to }) => ends.includes(from) && ends.includes(to));
  const plain = { width: 1, opacity: marks.size - toResults.size > 50 ? 0.3 : 0.5 };
  const [strong, tree]: Edge[][] = [[], []];
  for (const [index, to] of marks) {
    const from = marks.get(parent[index]);
    if (!from || isTie(from, to)) continue;
    if (toResults.has(index)) strong.push({ from, to, stroke: TO_RESULT });
    else tree.push({ from, to, stroke: plain });
  }

  // Edges that only pass the results would hide their structure. Those go under the disc.
  const isOuter = ({ from, to }: Edge) => from.role !== 'result' && to.role !== 'result';
  const rest = [...extraEdges(drawing), ...tree];
  const under = rest.filter(isOuter);
  const faint = { width: 1, opacity: Math.min(0.25, Math.max(0.04, 6 / under.length)) };
  const over = rest.map((edge) => (isOuter(edge) ? { ...edge, stroke: faint } : edge));
  const scene = sceneOf(
    [...marks.values()],
    [...over, ...strong, ...ties],
    [...strong, ...ties],
    drawing,
  );
  const note = rim ? rimNoteAt(rim, drawing) : undefined;
  scene.obstacles?.push(...(note?.obstacles ?? []));
  return {
    ...scene,
    background: (
      <>
        {rim && <circle class="read-region" r={rim} />}
        {note && <RimNote {...note} />}
        <Edges edges={under} curve={radial} />
        <circle class="results-disc" r={ring} />
      </>
    ),
  };
}

/**
 * The scene of one node: it comes first, so that it has its name. Names stay near the rim, since
 * the picture moves to the edge of its frame to make room for a card.
 */
function sceneAbout(subject: Mark, others: Mark[], edges: Edge[], drawing: Drawing): Scene {
  const { size, zoom, placed } = drawing;
  const label = { ...subject.label, text: subject.node.label, strong: true, essential: true };
  const marks = [{ ...subject, label }, ...others];
  const wall = { y: 0, width: size.width, height: zoom * size.height, large: true };
  const distance = zoom * (placed.radius + RIM_GAP + 16) + wall.width / 2;
  const walls = [-distance, distance].map((x) => ({ ...wall, x }));
  const { obstacles = [], ...scene } = sceneOf(marks, edges, edges, drawing);
  return { ...scene, marks, obstacles: [...obstacles, ...walls] };
}

/** One node and its strongest paths to the query. */
export function pathsScene(drawing: Drawing, target: Mark): Scene {
  const { placed, marks, colour, size, zoom } = drawing;
  const index = placed.trace.picture.nodes.findIndex((own) => own.node === target.node.node);
  const paths = strongestPaths(placed.trees, index)
    .map((path) => path.map((step) => marks.get(step)))
    .filter((path): path is Mark[] => path.every(Boolean));
  const edges = paths.flatMap((path, order) => {
    const stroke = { colour, width: order ? 1.4 : 2.6, opacity: 1 };
    return pairs(path, (from, to) => ({ from, to, stroke, arrow: Boolean(placed.trees.back) }));
  });
  const onPaths = new Set(paths.flat());
  const others = [...marks.values()].filter(
    (mark) => onPaths.has(mark) && mark !== marks.get(index),
  );
  return sceneAbout(target, withLabels(others, size, zoom), edges, drawing);
}

/** The part of a node's score that leaves the query by one neighbour. */
export interface Share {
  /** The id of the query's node. */
  from: string;
  /** The neighbour. It is the node itself for a direct tie. */
  via: { node: string; label: string };
  share: number;
  /** The share in words. */
  note: string;
  /** The ids on its strongest path, from the query to the node, if that is known. */
  path?: string[];
}

/** The shares of one node's score, each as a path as thick as it is large. */
export function sharesScene(drawing: Drawing, target: Mark, shares: Share[]): Scene {
  const byId = new Map([...drawing.marks.values()].map((mark) => [mark.node.node, mark]));
  const shown = new Map<string, Mark>();
  const notes = new Map(shares.map(({ via, note }) => [via.node, note]));
  let added = 0;

  const edges = shares.flatMap(({ from: start, via, share, path = [] }) => {
    if (!byId.has(via.node)) {
      // A neighbour that the picture left out goes beside the way to the target.
      const turn = 0.45 * (++added % 2 ? 1 : -1) * Math.ceil(added / 2);
      const at = polar(
        0.9 * drawing.placed.ring * drawing.zoom,
        Math.atan2(target.y, target.x) + turn,
      );
      byId.set(via.node, {
        ...mix(at, target, 0.1),
        node: { ...via, degree: 0 },
        role: 'explored',
        radius: 3.5,
      });
    }
    const ids = path.length > 0 ? path : [start, via.node, target.node.node];
    const steps = [...new Set(ids)].map((id) => byId.get(id));
    const drawn = steps.filter((mark) => mark !== undefined);
    for (const mark of drawn) shown.set(mark.node.node, mark);
    const stroke = { colour: drawing.colour, width: 1 + 8 * share ** 0.75, opacity: 0.8 };
    // After the first step, a line is dashed where it stands for steps that are not drawn.
    const isWhole = path.length > 0 && drawn.length === steps.length;
    const rest = isWhole ? stroke : { ...stroke, dashes: `1 ${2 * stroke.width + 2}` };
    return pairs(drawn).map(([from, to], step) => ({ from, to, stroke: step ? rest : stroke }));
  });
  function labelled(mark: Mark): Mark {
    const note = notes.get(mark.node.node);
    const strong = Boolean(note) || mark.role === 'query';
    return { ...mark, label: { text: mark.node.label, note, strong, essential: strong } };
  }
  shown.delete(target.node.node);
  return sceneAbout(labelled(target), [...shown.values()].map(labelled), edges, drawing);
}
