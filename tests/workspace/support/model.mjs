/**
 * A model of the user's work, and the commands that are played against it and against the app.
 *
 * A new action is one entry of ACTIONS, and one method of the tab in store-tab.mjs and in
 * browser-tab.mjs. After each, `expectModel` checks the same three things.
 */
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { onReusedThread } from '../../support/reused-threads.mjs';

const NODES = ['Ada', 'Ben', 'Cy', 'Dev', 'Eve', 'Flo'];
const RING = NODES.map((node, at) => [node, NODES[(at + 1) % NODES.length]]);
const CHORDS = NODES.map((node, at) => [node, NODES[(at + 2) % NODES.length]]);
const TWINS = ['Gustav Holm', 'Gustav Holm.'];

const edges = (weightAt) =>
  [
    ...RING,
    ['Ada', 'Dev'],
    ['Ada', TWINS[0]],
    [TWINS[0], 'Eve'],
    [TWINS[1], 'Eve'],
    ['Ada', TWINS[1]],
  ]
    .map((ends, at) => `${ends},${weightAt(at)}\n`)
    .join('');
const noise = Array.from({ length: 400 }, (_, at) =>
  createHash('sha256').update(`${at}`).digest('base64'),
);

/** The second is too large for an address, so only storage can bring it back. */
export const FILES = {
  'letters.csv': `source,target,weight\n${edges((at) => 1 + at * at)}`,
  'calls.csv': `source,target,weight\n${edges((at) => 40 - 3 * at)}# ${noise.join('')}\n`,
};
export const NODE_TABLE = `id,team\n${NODES.map((node, at) => `${node},t${at % 2}\n`).join('')}`;
export const FIRST_ADDRESS = '#v=2&title=letters.csv&node=Ada&measure=pagerank';

const lists = new Map();

/** From the file and the API alone. Nothing if the question is refused. */
async function listOn(file, { directed, edits }, { node, measure }) {
  const key = JSON.stringify([file, directed, edits, node, measure]);
  if (lists.has(key)) return lists.get(key);
  const graph = await onReusedThread(openGraph, FILES[file], { directed });
  for (const { action, source, target, weight } of edits) {
    const name = action === 'cut' ? 'remove' : action;
    // A cut against the arrow does not apply to the directed reading.
    await graph
      .edit({ [name]: [weight ? [source, target, weight] : [source, target]] })
      .catch(() => {});
  }
  const ranking = await graph.nearest(node, { measure, tolerance: 0 }).catch(() => undefined);
  graph.close();
  lists.set(key, ranking?.results);
  return ranking?.results;
}

function assertList(shown, expected = []) {
  const nodes = (list) => list.map(({ node }) => node).sort();
  assert.deepEqual(nodes(shown), nodes(expected));
  for (const { node, score } of expected) {
    const error = Math.abs(shown.find((row) => row.node === node).score - score);
    assert.ok(error <= 0.011 * score, `${node} should have ${score}`);
  }
}

const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

function summaryOf({ directed, hasTable, edits, marks }) {
  const plain = edits.map(({ action, source, target, weight }) => [action, source, target, weight]);
  return { directed, hasTable, edits: sorted(plain), marks: sorted(marks) };
}

/** A revision as storage holds it, in the model's terms. */
function storedSummary({ reading, nodeTable, edits, marks = [] }) {
  const pairs = marks.flatMap(([label, nodes]) => nodes.map((node) => [node, label]));
  return summaryOf({ directed: !!reading.directed, hasTable: !!nodeTable, edits, marks: pairs });
}

/** No work is lost, and each slide still has its question and its revision. */
function assertKept(model, records) {
  for (const [file, { revision, slides }] of Object.entries(model.documents)) {
    const own = records.filter((record) => record?.graph?.title === file);
    assert.equal(own.length, 1, `${file} is kept once`);
    assert.deepEqual(storedSummary(own[0].work.revision), summaryOf(revision));
    assert.deepEqual(
      sorted(
        own[0].work.slides.map((slide) => [
          slide.caption,
          slide.question.nodes[0],
          slide.question.measure,
          storedSummary(slide.revision),
        ]),
      ),
      sorted(
        slides.map((slide) => [
          slide.caption,
          slide.node,
          slide.measure,
          summaryOf(slide.revision),
        ]),
      ),
    );
  }
}

/** The list belongs to its heading, on the document's revision unless the page says otherwise. */
async function revisionBehind(model, view) {
  const { revision, slides } = model.documents[view.file];
  const slide = slides.find(({ caption }) => caption === view.caption);
  assert.equal(slide?.caption, view.caption);
  if (slide) assert.deepEqual([view.node, view.measure], [slide.node, slide.measure]);
  const candidates =
    (slide && [slide.revision]) || (view.isOtherRevision ? model.pinnedOn : [revision]);
  let failure;
  for (const candidate of candidates) {
    try {
      assert.deepEqual(
        [view.directed, view.hasTable, view.edits],
        [candidate.directed, candidate.hasTable, candidate.edits.length],
      );
      if (!(view.isCancelled && view.list.length === 0))
        assertList(view.list, await listOn(view.file, candidate, view));
      return candidate;
    } catch (error) {
      failure = error;
    }
  }
  throw failure ?? new Error('Another revision is on show, though none was ever pinned.');
}

async function expectModel(model, tab, expected = {}) {
  for (const deadline = Date.now() + 20_000; ; await setTimeout(tab.pollMilliseconds)) {
    try {
      const view = await tab.look();
      assert.deepEqual(view, { ...view, ...expected });
      assertKept(model, await tab.records());
      model.view = { ...view, revision: await revisionBehind(model, view) };
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const documentOf = (model) => model.documents[model.view.file];
const isOnOwn = (model) => !model.view.isOtherRevision;
const isAnswered = (model) => model.view.list.length > 0;
const lastUndo = (model) => model.undos[model.tab].findLast(({ file }) => file === model.view.file);
const touches = (ends) => (edit) => ends.includes(edit.source) && ends.includes(edit.target);
const isUnedited = (model, ends) =>
  ![documentOf(model).revision, model.view.revision].some(({ edits }) => edits.some(touches(ends)));

function act(model, change, undo) {
  const document = documentOf(model);
  change(document);
  model.undos[model.tab].push({ file: model.view.file, undo: () => undo(document) });
}

function revise(model, change, undo) {
  const revising = (own) => (document) => {
    document.revision = { ...document.revision, ...own(document.revision) };
  };
  act(model, revising(change), revising(undo));
}

const append = (model, name, item) =>
  revise(
    model,
    (revision) => ({ [name]: [...revision[name], item] }),
    (revision) => ({ [name]: revision[name].filter((other) => other !== item) }),
  );

async function open(model, tab, file) {
  const revision = { directed: false, hasTable: false, edits: [], marks: [] };
  model.documents[file] ??= { revision, slides: [] };
  await tab.open(file);
  return { file, isOtherRevision: false };
}

async function showSlide(model, tab, { caption, node, measure, list }) {
  await tab.showSlide(caption);
  await expectModel(model, tab, { caption, node, measure, isCancelled: false });
  assert.deepEqual(model.view.list, list, 'a slide shows what it showed');
}

const node = fc.constantFrom(...NODES);
const none = fc.constant(undefined);

/** `run` changes the model and the tab alike, and gives what must then be on show. */
const ACTIONS = {
  ask: {
    weight: 3,
    of: node,
    run: (_, tab, node) => tab.ask(node).then(() => ({ node })),
  },
  /** A directed graph refuses the resistance. */
  chooseMeasure: {
    of: fc.constantFrom('pagerank', 'katz', 'resistance'),
    run: (_, tab, measure) => tab.chooseMeasure(measure).then(() => ({ measure })),
  },
  askAndCancel: {
    of: node,
    can: (model, node) => model.view.node !== node && isAnswered(model),
    run: (_, tab, node) =>
      tab.askAndCancel(node).then(() => ({ node, isCancelled: true, list: [] })),
  },
  add: {
    weight: 2,
    of: fc.tuple(fc.constantFrom(...CHORDS), fc.integer({ min: 5, max: 7 })),
    can: (model, [ends]) => isAnswered(model) && isUnedited(model, ends),
    async run(model, tab, [[source, target], weight]) {
      append(model, 'edits', { action: 'add', source, target, weight });
      await tab.edit('add', source, target, weight);
      return { isOtherRevision: false };
    },
  },
  cut: {
    of: fc.constantFrom(...RING),
    can: (model, ends) => isAnswered(model) && isUnedited(model, ends),
    async run(model, tab, ends) {
      const [source, target] = documentOf(model).revision.directed ? ends : ends.toReversed();
      append(model, 'edits', { action: 'cut', source, target });
      await tab.edit('cut', source, target);
    },
  },
  merge: {
    of: none,
    can: (model) => isOnOwn(model) && isUnedited(model, TWINS),
    async run(model, tab) {
      const [source, target] = await tab.merge(TWINS);
      append(model, 'edits', { action: 'merge', source, target });
    },
  },
  mark: {
    of: node,
    can: (model, node) =>
      ![documentOf(model).revision, model.view.revision].some(({ marks }) =>
        marks.flat().includes(node),
      ),
    async run(model, tab, node) {
      append(model, 'marks', [node, 'A']);
      await tab.mark(node);
    },
  },
  turnDirection: {
    weight: 2,
    of: none,
    can: isOnOwn,
    async run(model, tab) {
      const { directed } = model.view;
      revise(
        model,
        () => ({ directed: !directed }),
        () => ({ directed }),
      );
      lastUndo(model).reading = { directed: !directed };
      await tab.setDirected(!directed);
      return { node: model.view.node };
    },
  },
  addNodeTable: {
    of: none,
    can: (model) => isOnOwn(model) && !model.view.hasTable,
    async run(model, tab) {
      revise(
        model,
        () => ({ hasTable: true }),
        () => ({ hasTable: false }),
      );
      await tab.addNodeTable();
    },
  },
  pin: {
    weight: 3,
    of: none,
    can: (model) => isAnswered(model) && model.view.caption === undefined,
    async run(model, tab) {
      const { node, measure, list, revision } = model.view;
      const slide = {
        caption: `Caption ${model.pinnedOn.push(revision)}`,
        node,
        measure,
        list,
        revision,
      };
      act(
        model,
        ({ slides }) => slides.push(slide),
        ({ slides }) => slides.splice(slides.indexOf(slide), 1),
      );
      await tab.pin(slide.caption);
      return { caption: slide.caption };
    },
  },
  showSlide: {
    weight: 2,
    of: fc.nat(5),
    can: (model) => documentOf(model).slides.length > 0,
    run(model, tab, place) {
      const { slides } = documentOf(model);
      return showSlide(model, tab, slides[place % slides.length]);
    },
  },
  undo: {
    weight: 2,
    of: none,
    can: lastUndo,
    async run(model, tab) {
      const [undos, last] = [model.undos[model.tab], lastUndo(model)];
      undos.splice(undos.indexOf(last), 1);
      last.undo();
      await tab.undo();
    },
  },
  undoAndRedo: {
    of: none,
    can: lastUndo,
    async run(model, tab) {
      const document = documentOf(model);
      const { revision, slides } = { ...document, slides: [...document.slides] };
      const last = lastUndo(model);
      last.undo();
      await tab.undo();
      await expectModel(model, tab);
      // Another tab may have turned the direction back in the meantime.
      Object.assign(document, { revision: { ...revision, ...last.reading }, slides });
      await tab.redo();
    },
  },
  back: { weight: 3, of: none, run: (_, tab) => tab.back() },
  reload: {
    weight: 2,
    of: none,
    async run(model, tab) {
      const { file, node, measure, isOtherRevision } = model.view;
      model.undos[model.tab] = [];
      await tab.reload();
      return { file, node, measure, ...(!isOtherRevision && { isOtherRevision }) };
    },
  },
  open: { weight: 2, of: fc.constantFrom(...Object.keys(FILES)), run: open },
  reopenFromMenu: {
    of: fc.constantFrom(...Object.keys(FILES)),
    can: (model, file) => file in model.documents,
    run: (_, tab, file) => tab.reopen(file).then(() => ({ file })),
  },
  forgetAndUndo: {
    of: fc.constantFrom(...Object.keys(FILES)),
    can: (model, file) => file in model.documents,
    async run(model, tab, file) {
      await tab.forget(file);
      const left = (await tab.records()).flatMap((record) => record?.graph?.title ?? []);
      assert.deepEqual(
        left,
        Object.keys(model.documents).filter((other) => other !== file),
      );
      await tab.undo();
    },
  },
  switchTab: {
    weight: 2,
    of: none,
    async run(model, tab, _, tabs) {
      model.tab = 1 - model.tab;
      tabs[model.tab] ??= await tab.duplicate();
      await tabs[model.tab].focus();
    },
  },
  /** The other tab has not had the focus, so it does not know of this one's latest work. */
  editInOtherTab: {
    of: fc.constantFrom(...CHORDS),
    can: (model, ends) =>
      model.views[1 - model.tab]?.file === model.view.file &&
      model.views[1 - model.tab].list.length > 0 &&
      !model.edited.has(`${ends}`),
    async run(model, _, [source, target], tabs) {
      model.tab = 1 - model.tab;
      append(model, 'edits', { action: 'add', source, target, weight: 9 });
      await tabs[model.tab].edit('add', source, target, 9);
    },
  },
};

function commandOf(name, { can = () => true, run }, argument) {
  return {
    check: (model) => Boolean(can(model, argument)),
    async run(model, tabs) {
      const expected = await run(model, tabs[model.tab], argument, tabs);
      await expectModel(model, tabs[model.tab], expected);
      model.views[model.tab] = model.view;
      for (const { source, target } of documentOf(model).revision.edits)
        model.edited.add(`${source},${target}`);
    },
    toString: () => `${name}(${argument ?? ''})`,
  };
}

/** `firstTab` gives a tab at FIRST_ADDRESS, in a browser that has kept nothing. */
export function noWorkIsLost(firstTab, maxCommands) {
  const commands = Object.entries(ACTIONS).flatMap(([name, action]) =>
    Array(action.weight ?? 1).fill(action.of.map((argument) => commandOf(name, action, argument))),
  );
  // Short sequences are prefixes of long ones.
  const sequences = fc
    .commands(commands, { maxCommands, size: 'max' })
    .filter((sequence) => [...sequence].length >= 0.6 * maxCommands);
  return fc.asyncProperty(sequences, async (sequence) => {
    const model = {
      documents: {},
      pinnedOn: [],
      edited: new Set(),
      tab: 0,
      undos: [[], []],
      views: [],
    };
    const tabs = [await firstTab()];
    try {
      await expectModel(model, tabs[0], await open(model, tabs[0], 'letters.csv'));
      await fc.asyncModelRun(() => ({ model, real: tabs }), sequence);
      for (const slide of documentOf(model).slides) await showSlide(model, tabs[model.tab], slide);
    } finally {
      for (const tab of tabs) await tab.close();
    }
  });
}
