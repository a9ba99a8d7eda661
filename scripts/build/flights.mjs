/** Derives the flights sample from vega-datasets: the routes, and names for their airports. */
import { csvFormatRows, csvParse } from 'd3-dsv';
import { readText, writeText } from '../lib/files.mjs';

/** @param {string} name */
const readTable = (name) => csvParse(readText(`node_modules/vega-datasets/data/${name}.csv`));

export function buildFlights() {
  const routes = readTable('flights-airport').map((row) => [
    row.origin,
    row.destination,
    row.count,
  ]);
  const served = new Set(routes.flatMap((route) => route.slice(0, 2)));
  // Official names seldom say where an airport is. The code tells a city's airports apart.
  const airports = readTable('airports')
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city }) => [iata, `${city === 'NA' ? name : city} (${iata})`]);

  const tables = {
    routes: csvFormatRows([['source', 'target', 'weight'], ...routes]),
    airports: csvFormatRows([['id', 'label'], ...airports]),
  };
  const lines = Object.entries(tables).map(
    ([name, csv]) => `export const ${name} = ${JSON.stringify(`${csv}\n`)};\n`,
  );
  writeText('build/flight-tables.js', lines.join(''));
}
