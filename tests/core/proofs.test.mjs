import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listFiles, readText } from '../../scripts/lib/files.mjs';

const proofs = readText('docs/proofs.md');
const code = listFiles(['src', 'wasm'], /\.(c|h|ts)$/).map(readText);
const stated = [...proofs.matchAll(/^\*\*Lemma (\d+\.\d+)/gm)].map(([, number]) => number);

/** The numbers in "Lemma 3.2" and "Lemmas 3.2, 3.4 and 3.5", across the lines of a comment too. */
function citedIn(text) {
  const citations = text.match(/Lemmas?(?:[\s*/,]+(?:(?:and|to)[\s*/]+)?\d+\.\d+)+/g) ?? [];
  return citations.flatMap((citation) => citation.match(/\d+\.\d+/g));
}

test('every lemma has a number of its own, and a proof', () => {
  assert.ok(stated.length > 0);
  assert.equal(new Set(stated).size, stated.length);
  for (const lemma of proofs.split(/^(?=\*\*Lemma )/m).slice(1)) {
    assert.match(lemma, /\*Proof\.\*[^∎]+∎/, lemma.slice(0, 40));
  }
});

test('every lemma that is cited exists', () => {
  const cited = [proofs, ...code].flatMap(citedIn);
  assert.deepEqual(
    cited.filter((number) => !stated.includes(number)),
    [],
  );
});

test('the code cites every lemma', () => {
  const cited = new Set(code.flatMap(citedIn));
  assert.deepEqual(
    stated.filter((number) => !cited.has(number)),
    [],
  );
});
