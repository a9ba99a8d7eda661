/** What the views decide before they draw. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measures } from 'nearwalk';
import { importSource } from '../support/source.mjs';

const { fitAxisToRound } = await importSource('web/answer/ranking/axis.ts');
const { placeLabels } = await importSource('web/answer/picture/layout/labels.ts');
const { walksBack } = await importSource('web/views/walk/run-walks.ts');

test('the axis holds still in a replay, unless a round’s scores would lie off it', () => {
  const around = (margin, ...scores) =>
    scores.map((score) => ({ score, lower: score - margin, upper: score + margin }));
  const final = { measure: 'affinity', results: around(1e-5, 0.0232, 0.023), unlisted: 0.0229 };
  const ticksAt = (round) => fitAxisToRound(final, round).ticks;
  assert.deepEqual(ticksAt(around(0.01, 0.0231)), ticksAt(final.results));

  const early = around(0.01, 0.0266, 0.0253);
  const { place } = fitAxisToRound(final, early);
  for (const at of early.flatMap(Object.values).map(place)) assert.ok(at > 0 && at < 100);
});

test('a long name is written out where there is room, and crowds no other out', () => {
  const text = 'Brushing Moments in Interactive Visual Analysis of Temporal Features';
  const frame = { size: { width: 600, height: 400 }, zoom: 1 };
  const namesAt = (...spots) => {
    const marks = spots.map(([x, y]) => ({ x, y, radius: 10, label: { text, strong: true } }));
    return placeLabels(marks, [], frame, (line) => 7 * line.length).map(({ lines }) =>
      lines.join(' '),
    );
  };
  assert.deepEqual(namesAt([0, 0]), [text]);
  assert.equal(namesAt([0, -40], [0, 0], [0, 40], [40, -40], [40, 0], [40, 40]).length, 6);
});

test('walkers come back from their goal for commute time alone', () => {
  assert.deepEqual(Object.keys(measures).filter(walksBack), ['commute']);
});
