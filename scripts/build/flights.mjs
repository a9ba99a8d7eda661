/** Derives the flights sample from vega-datasets: the routes, and names for their airports. */
import { rollup, sort } from 'd3-array';
import { csvParse } from 'd3-dsv';
import { readText, writeText } from '../lib/files.mjs';

/** @param {string} name */
const readTable = (name) => csvParse(readText(`node_modules/vega-datasets/data/${name}.csv`));

/**
 * An official name is long and seldom says where the airport is, so the first city stands for it.
 * @param {Record<string, string>} airport
 */
function placeOf({ name, city }) {
  return city === 'NA' ? name.replace(/ Airport$/, '') : city.split(/\/|-(?=.*-)/)[0];
}

/**
 * Half the size of a table once gzipped, which the element needs. Each pair of airports stands once,
 * as the gap from the pair before, the flights out, and how many more fly back.
 * @param {string[]} codes
 * @param {Record<string, string>[]} routes
 */
function packRoutes(codes, routes) {
  const flights = new Map(routes.map((row) => [row.origin + row.destination, Number(row.count)]));
  const pairs = codes.flatMap((a, index) => codes.slice(index + 1).map((b) => [a + b, b + a]));
  /** @type {Record<string, number[]>} */
  const columns = { gaps: [], out: [], more: [] };
  let previous = 0;
  for (const [index, pair] of pairs.entries()) {
    const [out, back] = pair.map((route) => flights.get(route) ?? 0);
    if (out + back === 0) continue;
    columns.gaps.push(index - previous);
    columns.out.push(out);
    columns.more.push(back - out);
    previous = index;
  }
  return columns;
}

export function buildFlights() {
  const routes = readTable('flights-airport');
  const ends = routes.flatMap(({ origin, destination }) => [origin, destination]);
  const degrees = rollup(
    ends,
    (same) => same.length,
    (code) => code,
  );
  // Hubs first, which keeps the gaps small.
  const served = readTable('airports').filter(({ iata }) => degrees.has(iata));
  const airports = sort(served, ({ iata }) => -(degrees.get(iata) ?? 0));
  const codes = airports.map(({ iata }) => iata);

  const names = airports.map(({ name }) => name);
  const tables = { codes, places: airports.map(placeOf), names, ...packRoutes(codes, routes) };
  const lines = Object.entries(tables).map(
    ([name, column]) => `export const ${name} = ${JSON.stringify(column)};\n`,
  );
  writeText('build/flight-tables.js', lines.join(''));
}
