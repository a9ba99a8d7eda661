/** What the model leaves out: links, other versions of a file, forgetting, and the editor's edge cases. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { FILES, FIRST_ADDRESS, NODE_TABLE } from './support/model.mjs';
import { app, StoreTab } from './support/store-tab.mjs';

/** Waits until the tab is at rest, and `check` passes. */
async function settled(tab, check = () => {}) {
  for (const deadline = Date.now() + 20_000; ; await turn()) {
    try {
      await tab.focus();
      check();
      return await tab.look();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function tabWith(t, name, text = FILES[name]) {
  const tab = await StoreTab.inNewBrowser(FIRST_ADDRESS.replace('letters.csv', name));
  t.after(() => tab.close());
  await tab.drop(name, text);
  await settled(tab);
  return tab;
}

const workOf = (tab) => tab.store.opened.value.document.work.value;
const titles = async (tab) => (await tab.records()).map(({ graph }) => graph.title);

test('a link shows its own edits, and leaves the work on the same file alone', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  await tab.edit('add', 'Ada', 'Cy', 50);
  const first = await settled(tab);
  const link = tab.address;
  await tab.undo();
  await tab.edit('cut', 'Ada', 'Dev');
  const second = await settled(tab);

  await tab.follow(link);
  assert.deepEqual(await settled(tab), { ...first, isOtherRevision: true });
  await tab.reload();
  assert.deepEqual(await settled(tab), { ...first, isOtherRevision: true });
  await tab.store.showDocument();
  assert.deepEqual(await settled(tab), second);

  await tab.back();
  app.acts.adoptRevision(tab.store);
  assert.deepEqual(await settled(tab), first);
  await tab.undo();
  assert.deepEqual(await settled(tab), second);
  await tab.store.history.redo();
  assert.deepEqual(await settled(tab), first);
});

test('a file that differs only in its middle is another document, and takes the work over', async (t) => {
  const padding = `# ${'-'.repeat(70_000)}\n`;
  const version = (weight) =>
    `source,target,weight\n${padding}Ada,Ben,${weight}\nAda,Cy,2\nCy,Ben,1\n${padding}`;
  const tab = await tabWith(t, 'ties.csv', version(1));
  await tab.setDirected(true);
  await tab.edit('add', 'Ben', 'Ada', 3);
  await tab.pin('Before the correction');
  assert.equal((await settled(tab)).list[0].node, 'Ben');
  const old = workOf(tab);

  await tab.drop('ties.csv', version(9));
  await settled(tab);
  assert.deepEqual(workOf(tab).slides, []);
  const { library } = tab.keeper;
  const earlier = app.earlierVersion(tab.store.opened.value.document, library.recent.value);
  assert.deepEqual(earlier.work.slides[0].caption, 'Before the correction');
  await app.carryOver(tab.store, library, earlier);
  await tab.showSlide('Before the correction');
  const { directed, edits, isOtherRevision } = await settled(tab);
  assert.deepEqual([directed, edits, isOtherRevision], [true, 1, false]);

  await tab.drop('ties.csv', version(1));
  assert.deepEqual(workOf(tab), old);
  assert.deepEqual(await titles(tab), ['ties.csv', 'ties.csv']);
});

test('a forgotten graph stays forgotten after a reload, and after Back', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  await settled(tab, () => assert.match(tab.address, /&graph=/));
  await tab.ask('Dev');
  await settled(tab);
  await tab.forget('letters.csv');
  assert.doesNotMatch(tab.address, /&graph=/);
  await tab.reload();
  assert.deepEqual([tab.store.opened.value, tab.awaited.value], [undefined, 'letters.csv']);
  await tab.back();
  await settled(tab);
  assert.deepEqual([tab.keeper.status.value, await titles(tab)], ['forgotten', []]);
  await tab.keeper.setKeeping(true);
  assert.deepEqual(await titles(tab), ['letters.csv']);
});

test('Undo takes back “Keep none”, and old graphs go only if they have no work', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  await tab.mark('Ada');
  for (let count = 0; count < 12; count++) {
    await tab.drop(`${count}.txt`, 'x y\n');
    await tab.focus();
  }
  const kept = await titles(tab);
  assert.deepEqual([kept.length, kept.at(-1)], [11, 'letters.csv']);
  await tab.keeper.setKeeping(false);
  assert.deepEqual(await titles(tab), []);
  await tab.undo();
  assert.deepEqual([await titles(tab), tab.keeper.library.keepsNone.value], [kept, false]);
});

test('an edit is in the file’s units, and waits for a reading that has its nodes', async (t) => {
  const tab = await tabWith(
    t,
    'roads.csv',
    'source,target,weight\nAda,Ben,10\nBen,Cy;Dev,20\nAda,Eve,30\n',
  );
  const { store } = tab;
  async function strength(a, b) {
    await settled(tab);
    return (await store.opened.value.graph.explain(a, b)).direct;
  }
  await store.reread({ distances: true, split: false });
  await tab.edit('add', 'Ada', 'Cy;Dev', 900);
  assert.equal(await strength('Ada', 'Cy;Dev'), 1 / 900);
  await store.reread({ distances: false });
  assert.equal(await strength('Ada', 'Cy;Dev'), 900);
  await store.reread({ weighted: false });
  assert.equal(await strength('Ada', 'Cy;Dev'), 1);

  const again = { action: 'add', source: 'Ben', target: 'Ada' };
  assert.equal(await app.acts.addEdit(store, 'Added.', again), 'That edge is there already.');
  assert.equal(store.history.undoable.value.description, 'Changed how the file is read.');

  await store.reread({ split: ';' });
  assert.equal(store.opened.value.graph.summary.nodes, 5);
  assert.deepEqual([store.state.value.edits, workOf(tab).revision.edits.length], [[], 1]);
  await tab.undo();
  assert.equal(await strength('Ada', 'Cy;Dev'), 1);
});

test('a new graph keeps only the measure and k, and a second list of edges is a graph', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  tab.store.ask({
    view: 'pair',
    measure: 'katz',
    excludeNeighbors: true,
    values: { k: 4, within: 9, alpha: 0.001 },
  });
  await tab.drop(
    'staff.csv',
    'employee,manager\nAda,Zoe\nBen,Zoe\nCy,Yan\nDev,Yan\nZoe,Yan\nEve,Zoe\n',
  );
  const { view, measure, values, excludeNeighbors } = tab.store.question.value;
  assert.equal(tab.store.opened.value.input.title, 'staff.csv');
  assert.deepEqual([view, measure, values, excludeNeighbors], ['nearest', 'katz', { k: 4 }, false]);
});

test('a slider stays within Safari’s limit on history calls, and a refused call is made again', (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const written = [];
  let refusals = 0;
  const write = (_state, _, address) => {
    if (refusals-- > 0) throw new DOMException('Too many.', 'SecurityError');
    written.push(address);
  };
  const writer = app.createHistoryWriter({ pushState: write, replaceState: write }, () => {});
  for (let step = 1; step <= 600; step++) {
    writer.write({}, `#${step}`, false);
    t.mock.timers.tick(50);
  }
  assert.ok(written.length < 100, `${written.length} calls in 30 s`);
  refusals = 2;
  writer.write({}, '#last', true);
  for (let second = 0; second < 10; second++) t.mock.timers.tick(1000);
  assert.equal(written.at(-1), '#last');
});

test('a graph that another tab forgets and opens afresh keeps its work in this one', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  await tab.pin('Mine');
  await settled(tab);
  const other = await tab.duplicate();
  t.after(() => other.close());
  await other.forget('letters.csv');
  await other.open('calls.csv');
  await other.open('letters.csv');
  await settled(other);
  assert.equal((await settled(tab)).caption, 'Mine');
  assert.deepEqual([tab.keeper.status.value, workOf(other).slides], ['forgotten', []]);

  await other.undo();
  assert.equal(workOf(other).slides[0].caption, 'Mine');
});

test('storage that fails for a while loses neither a slide nor a forgotten graph', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  const refuse = () =>
    t.mock.method(IDBObjectStore.prototype, 'put', () => assert.fail('No room.')).mock;
  let refusal = refuse();
  await tab.pin('Kept late');
  await tab.focus();
  assert.equal(tab.keeper.status.value, 'blocked');
  refusal.restore();
  await tab.focus();
  await tab.open('calls.csv');
  await tab.forget('letters.csv');

  refusal = refuse();
  await tab.undo();
  assert.equal(tab.store.history.failure.value, 'No room.');
  refusal.restore();
  await tab.undo();
  const kept = (await tab.records()).find(({ graph }) => graph.title === 'letters.csv');
  assert.equal(kept.work.slides[0].caption, 'Kept late');
});

test('acts on an older slide, and during a reading, add to the present work', async (t) => {
  const tab = await tabWith(t, 'letters.csv');
  const { store } = tab;
  await tab.pin('First');
  await tab.edit('cut', 'Ada', 'Dev');
  await tab.edit('add', 'Ada', 'Dev', 2);
  await Promise.all([store.reread({ distances: true }), store.reread({ minWeight: 1e-3 })]);
  await tab.showSlide('First');
  await store.reread({ directed: true });
  await settled(tab);
  await tab.showSlide('First');
  await tab.edit('cut', 'Ada', 'Dev');
  await settled(tab);
  const { reading, edits } = workOf(tab).revision;
  assert.deepEqual(reading, { distances: true, minWeight: 1e-3, directed: true });
  assert.deepEqual(
    edits.map(({ action }) => action),
    ['cut', 'add', 'cut'],
  );

  await tab.undo();
  assert.match(
    await app.acts.addEdit(store, 'Cut.', { action: 'cut', source: 'Ben', target: 'Eve' }),
    /none/,
  );
  await store.history.redo();
  assert.equal(workOf(tab).revision.edits.length, 3, 'a refused edit leaves Redo alone');
});

test('work whose reading the other file refuses is not carried over', async (t) => {
  const tab = await tabWith(t, 'ties.csv', 'a,b,c\nx,Ada,Ben\ny,Ben,Cy\n');
  await tab.store.reread({ columns: { source: 1, target: 2 } });
  await tab.pin('Wide');
  await tab.focus();
  await tab.drop('ties-fixed.csv', 'source,target\nAda,Ben\n');
  await app.carryOver(
    tab.store,
    tab.keeper.library,
    (await tab.records()).find(({ work }) => work.slides[0]),
  );
  assert.equal(tab.store.opening.status.value.phase, 'failed');
  assert.deepEqual([workOf(tab).revision.reading, workOf(tab).slides], [{}, []]);
});

test('a link to a large file gives its edits to a recipient who adds a node table', async (t) => {
  const edits = encodeURIComponent(
    JSON.stringify([{ action: 'cut', source: 'Ada', target: 'Dev' }]),
  );
  const tab = await StoreTab.inNewBrowser(
    `#v=2&title=calls.csv&node=Ben&measure=katz&edits=${edits}`,
  );
  t.after(() => tab.close());
  const nodes = new Blob([NODE_TABLE]);
  await tab.store.open(
    { title: 'calls.csv', load: async () => ({ source: FILES['calls.csv'] }) },
    { reading: { nodes } },
  );
  const { node, edits: count, hasTable, isOtherRevision } = await settled(tab);
  assert.deepEqual([node, count, hasTable, isOtherRevision], ['Ben', 1, true, false]);
});

test('of two files, the node table is told by its content, in either order', async () => {
  const padding = 'x'.repeat(40);
  for (const [edges, nodes] of [
    ['source,target\na,b\nb,c\n', 'id,date,tags\na,2019-01-01,x\nb,NA,x;y\nc,2020-06-01,y\n'],
    ['userId,filmId\n1,7\n2,8\n', `filmId,genre\n7,${padding}\n8,drama\n`],
    ['a,b\na,c\nb,c\n', `a,${padding}\nb,Ben\nc,Cy\n`],
  ]) {
    const files = [new File([edges], 'one.csv'), new File([nodes], 'two.csv')];
    for (const given of [files, files.toReversed()]) {
      let table;
      await app.openFiles({ open: (_, { reading }) => (table = reading.nodes) }, given);
      assert.equal(table.name, 'two.csv', edges);
    }
  }
});
