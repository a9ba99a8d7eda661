/** What a program can see of the package and its API. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { onReusedThread } from '../../support/reused-threads.mjs';
import { EDGES, LABELS, NODES, PAPERS, PEOPLE, RATINGS, READINGS } from './inputs.mjs';
import { mapValues, scoresOf, setOf, shapeOf } from './recording.mjs';

const manifestOf = (root) => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const importApi = (root) => import(pathToFileURL(join(root, manifestOf(root).exports['.'].node)));

function declaredNames(file) {
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

export async function describePackage(root) {
  const { bin, exports } = manifestOf(root);
  const isBuilt = (path) => readFileSync(join(root, path)).length > 0;
  const built = (entry) => (typeof entry === 'string' ? isBuilt(entry) : mapValues(entry, built));
  return {
    bin,
    entries: built(exports),
    exports: mapValues(await importApi(root), (value) => typeof value),
    types: setOf(declaredNames(join(root, exports['.'].types))),
  };
}

/** A table's entries without their wording. Lists become sets, which a later release may extend. */
export async function describeTables(root) {
  const api = await importApi(root);
  const numbers = ({ default: usual, words = [] }) => ({ default: usual, words: setOf(words) });
  return {
    defaultMeasure: api.defaultMeasure,
    defaultTolerance: api.defaultTolerance,
    measures: mapValues(api.measures, (measure) => ({
      closer: measure.closer,
      unit: measure.unit,
      takesSets: measure.takesSets || undefined,
      takesDirected: !measure.needsUndirected || undefined,
      defaultMethods: { ranking: measure.ranking[0], pair: measure.pair[0] },
      ranking: setOf(measure.ranking),
      pair: setOf(measure.pair),
      batch: setOf(measure.batch ?? []),
      parameters: setOf(measure.parameters),
      defaults: measure.defaults,
      direction: measure.direction,
    })),
    methods: setOf(Object.keys(api.methods)),
    parameters: mapValues(api.parameters, numbers),
    evaluationParameters: mapValues(api.evaluationParameters, numbers),
    evaluationTasks: setOf(Object.keys(api.evaluationTasks)),
    baselines: setOf(Object.keys(api.baselines)),
    formats: setOf(api.formatNames),
    signals: setOf(Object.keys(api.signals)),
  };
}

/** As text, since JSON has no infinity. */
export async function describeRanges(root) {
  const { parameters, evaluationParameters } = await importApi(root);
  const all = { ...parameters, ...evaluationParameters };
  return mapValues(all, ({ min, max }) => [String(min), String(max)]);
}

async function withGraphs(root, use) {
  const api = await importApi(root);
  const [graph, directed, ratings, papers, people] = await Promise.all([
    api.openGraph(EDGES, { nodes: NODES }),
    api.openGraph(EDGES, { directed: true }),
    api.openGraph(RATINGS),
    api.openGraph(PAPERS),
    api.openGraph(EDGES, { nodes: PEOPLE }),
  ]);
  try {
    return await use({ api, graph, directed, ratings, papers, people });
  } finally {
    for (const opened of [graph, directed, ratings, papers, people]) opened.close();
  }
}

const failureOf = (call) =>
  call.then(
    () => undefined,
    (error) => error,
  );

/** Every call names the options that it has when it refuses one that it has not. */
async function optionNames({ api, graph, ratings, papers }) {
  const calls = {
    openGraph: (options) => api.openGraph(EDGES, options),
    columns: (columns) => api.openGraph(EDGES, { columns }),
    previewFile: (options) => api.previewFile(EDGES, options),
    configureEngine: async (options) => api.configureEngine(options),
    nearest: (options) => graph.nearest('n0', options),
    between: (options) => graph.between('n0', 'n5', options),
    allNearest: (options) => graph.allNearest(options).next(),
    evaluate: (options) => graph.evaluate(options),
    learn: (options) => graph.learn(options),
    find: (options) => graph.find('n', options),
    classify: (options) => graph.classify({ n0: 'red' }, options),
    readLabels: (options) => graph.readLabels(LABELS, options),
    recommend: (options) => ratings.recommend('user:1', options),
    search: (options) => papers.search('walks', options),
    excerpt: (options) => graph.excerpt(options),
    edit: (options) => graph.edit(options),
    explain: (options) => graph.explain('n0', 'n5', options),
    overview: (options) => graph.overview(options),
    unusualLinks: (options) => graph.unusualLinks(options),
    duplicates: (options) => graph.duplicates(options),
  };
  const names = {};
  for (const [name, call] of Object.entries(calls)) {
    const { message } = await failureOf(call({ noSuchOption: 1 }));
    names[name] = setOf(message.match(/one of: (.*)\./)[1].split(', '));
  }
  return names;
}

async function errors({ api, graph, directed }) {
  const closed = await api.openGraph('a b');
  closed.close();
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 0);
  const failures = mapValues(
    {
      'no edges': api.openGraph(''),
      'a weight that is no number': api.openGraph('source,target,weight\na,b,1\nb,c,x'),
      'a negative weight': api.openGraph('a b 1\nb c -1'),
      'a picture': api.openGraph(png),
      'too many declared nodes': api.openGraph('*Vertices 900000000\n*Edges\n1 2'),
      'a misspelt node': graph.nearest('Node 166'),
      'an unknown option': graph.nearest('n0', { kk: 1 }),
      'an alpha past the limit': graph.nearest('n0', { measure: 'katz', alpha: 5 }),
      'resistance with arcs': directed.nearest('n0', { measure: 'resistance' }),
      'a closed graph': closed.nearest('a'),
    },
    failureOf,
  );
  for (const [cause, failure] of Object.entries(failures)) {
    const error = await failure;
    failures[cause] = {
      isOurs: error instanceof api.NearwalkError && api.NearwalkError.is(error),
      code: error.code,
      line: error.line,
      hasLimit: error.limit > 0 || undefined,
      hasSuggestions: error.suggestions?.length > 0 || undefined,
    };
  }
  return failures;
}

/** Exact scores with every other option left out, so that they pin the defaults too. */
async function scores({ graph, directed, ratings, papers }, measures) {
  const found = {};
  for (const [measure, { defaultMethods, takesDirected }] of Object.entries(measures)) {
    if (measure === 'learned') continue; // Its scores are estimates, which training may improve.
    const options = { measure, tolerance: 0 };
    found[measure] = { pair: (await graph.between('n0', 'n5', options)).score };
    if (takesDirected) found[measure].arcs = (await directed.between('n0', 'n5', options)).score;
    // Tied nodes may come in any order, so only the scores are kept.
    if (defaultMethods.ranking) {
      found[measure].ranking = (await graph.nearest('n0', options)).results.map(
        ({ score }) => score,
      );
    }
  }
  const exact = { tolerance: 0 };
  const { results: labelled } = await graph.classify({ n0: 'red', n5: 'blue', n9: 'blue' });
  return {
    ...found,
    nearest: scoresOf(await graph.nearest('Node 3', exact)),
    several: scoresOf(await graph.nearest({ n0: 3, n1: 1 }, { ...exact, k: 3 })),
    filtered: scoresOf(
      await graph.nearest('n0', { ...exact, excludeNeighbors: true, type: 'odd' }),
    ),
    recommend: scoresOf(await ratings.recommend('user:1')),
    search: scoresOf(await papers.search('walks', exact)),
    classify: Object.fromEntries(labelled.map(({ node, label, score }) => [node, [label, score]])),
  };
}

async function answers({ api, graph, ratings, papers }) {
  const ranking = await graph.nearest('n0', { trace: true });
  const pair = await graph.between('n0', 'n5', { trace: true });
  const evaluation = await graph.evaluate({ measures: ['jaccard'], details: true, workers: 1 });
  const rows = graph.allNearest({ workers: 1 });
  const { value: row } = await rows.next();
  await rows.return();
  const settings = ({ measure, method, tolerance, guarantee, converged }) => {
    return { measure, method, tolerance, guarantee, converged };
  };
  const { task, by, k, seed, splits, heldOut } = evaluation;
  const counts = ({ summary: { nodes, edges, directed, weighted, format, types } }) => {
    return { nodes, edges, directed, weighted, format, types };
  };
  return {
    defaults: {
      nearest: settings(ranking),
      between: settings(pair),
      evaluate: { task, by, k, seed, splits, heldOut },
      found: (await graph.find('Node')).length,
      summaries: [graph, ratings, papers].map(counts),
      csvHeader: api.toCsv(api.toRows(ranking)).split(/\r?\n/)[0],
    },
    shapes: shapeOf({
      summary: graph.summary,
      previewFile: await api.previewFile(RATINGS),
      nearest: ranking,
      between: pair,
      allNearest: row,
      evaluate: evaluation,
      find: await graph.find('Node 3'),
      describe: await graph.describe('n0'),
      classify: await graph.classify({ n0: 'red', n5: 'blue' }),
      readLabels: await graph.readLabels(LABELS),
      labelsOf: await graph.labelsOf('team'),
      recommend: await ratings.recommend('user:1'),
      search: await papers.search('walks'),
      excerpt: await graph.excerpt(),
      toJson: api.toJson(pair),
      toGraphML: api.toGraphML(ranking, graph.summary),
      learn: await graph.learn(),
      edit: await graph.edit({ add: [['n0', 'new', 2]] }),
    }),
  };
}

/** The filters, and the calls that describe a graph and look for its faults. */
async function insights({ api, people }) {
  const list = async (options) =>
    scoresOf(await people.nearest('n0', { tolerance: 0, k: 3, ...options }));
  const filters = {
    value: { team: 'team-y' },
    tags: { skills: ['bridge', 'go'] },
    number: { age: 25 },
    range: { age: { min: 24, max: 30 } },
    dates: { joined: { min: '2010' } },
    computed: { degree: { max: 4 }, type: 'odd' },
    group: { group: 1 },
  };
  const where = {};
  for (const [name, filter] of Object.entries(filters)) where[name] = await list({ where: filter });
  const explain = {};
  for (const measure of ['truncated-commute', 'affinity', 'katz', 'resistance', 'jaccard']) {
    const { hops, via, paths } = await people.explain('n0', 'n5', { measure, tolerance: 1e-9 });
    explain[measure] = {
      hops,
      via: via.map(({ node, share }) => [node, share]),
      path: paths[0]?.nodes,
    };
  }
  const answers = {
    explain: await people.explain('n0', 'n5'),
    overview: await people.overview(),
    unusualLinks: await people.unusualLinks(),
    duplicates: await people.duplicates(),
    attributes: await people.attributes(),
    describe: await people.describe('n0'),
    precise: await people.nearest('n0', { precision: 0.01 }),
  };
  const found = {
    where,
    explain,
    novelty: await list({ measure: 'affinity', novelty: 1 }),
    groups: (await people.describe()).map(({ group }) => group).join(''),
    modularity: answers.overview.modularity,
    unusual: answers.unusualLinks.results
      .slice(0, 5)
      .map(({ source, target, score }) => [source, target, score]),
    duplicates: answers.duplicates.results.map(({ nodes, likeness, score }) => [
      ...nodes,
      likeness,
      score,
    ]),
    kinds: Object.fromEntries(answers.attributes.map(({ name, kind }) => [name, kind])),
    tags: api.valuesOf(
      answers.describe[0],
      answers.attributes.find(({ name }) => name === 'skills'),
    ),
    restart: ['affinity', 'pagerank'].map((measure) => api.defaultOf('restart', measure)),
    shapes: shapeOf(answers),
  };
  const { summary, undo } = await people.edit({ merge: [['n2', 'n4']] });
  const merged = [summary.edges, await list()];
  await people.edit(undo);
  return { ...found, merged, undone: await list() };
}

async function contentOf(graph) {
  const ids = (await graph.describe()).map(({ node }) => node).sort();
  const { direct } = await graph.explain(ids[0], ids[1], { measure: 'hops' });
  return [ids.join(' '), graph.summary.edges, direct, graph.summary.timed ?? false];
}

/** The nodes, the count of edges and one weight that each option gives, or the refusal's code. */
async function readings({ api }) {
  const found = {};
  for (const [name, [text, options]] of Object.entries(READINGS)) {
    try {
      const graph = await onReusedThread(api.openGraph, text, options);
      found[name] = await contentOf(graph).finally(() => graph.close());
    } catch (error) {
      found[name] = error.code;
    }
  }
  return found;
}

/** `measures` is that part of the recorded tables. */
export const describeCalls = (root, measures) =>
  withGraphs(root, async (opened) => ({
    methods: setOf(Object.getOwnPropertyNames(Object.getPrototypeOf(opened.graph))),
    options: await optionNames(opened),
    errors: await errors(opened),
    scores: await scores(opened, measures),
    insights: await insights(opened),
    readings: await readings(opened),
    // Last, as it edits the graph.
    ...(await answers(opened)),
  }));
