/** Derives the flights sample from vega-datasets: the routes, and names for their airports. */
import { csvFormatRows, csvParse } from 'd3-dsv';
import { readText, writeText } from '../lib/files.mjs';

/** @param {string} name */
const readTable = (name) => csvParse(readText(`node_modules/vega-datasets/data/${name}.csv`));

/**
 * An official name seldom says where the airport is, so the city leads unless the name has it.
 * @param {Record<string, string>} airport
 */
function labelOf({ name, city }) {
  const short = name.replace(/ (International|Intl|Municipal|Muni|Regional)\.?$/, '');
  const [town] = city.split(/[-/]/);
  return city === 'NA' || short.includes(town) ? short : `${town} ${short}`;
}

export function buildFlights() {
  const routes = readTable('flights-airport').map((row) => [
    row.origin,
    row.destination,
    row.count,
  ]);
  const served = new Set(routes.flatMap((route) => route.slice(0, 2)));
  const airports = readTable('airports')
    .filter(({ iata }) => served.has(iata))
    .map((airport) => [airport.iata, `${labelOf(airport)} (${airport.iata})`]);

  const tables = {
    routes: csvFormatRows([['source', 'target', 'weight'], ...routes]),
    airports: csvFormatRows([['id', 'label'], ...airports]),
  };
  const lines = Object.entries(tables).map(
    ([name, csv]) => `export const ${name} = ${JSON.stringify(`${csv}\n`)};\n`,
  );
  writeText('build/flight-tables.js', lines.join(''));
}
