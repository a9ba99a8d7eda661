import { codes, gaps, more, names, out, places } from '#flight-tables';
import type { Sample } from './sample.js';

function routeTable(): string {
  const rows: string[] = [];
  let [a, b] = [0, 1];
  for (const [pair, gap] of gaps.entries()) {
    for (b += gap; b >= codes.length; a++) b -= codes.length - a - 2;
    const back = out[pair] + more[pair];
    if (out[pair] > 0) rows.push(`${codes[a]},${codes[b]},${out[pair]}\n`);
    if (back > 0) rows.push(`${codes[b]},${codes[a]},${back}\n`);
  }
  return `source,target,weight\n${rows.sort().join('')}`;
}

function airportTable(): string {
  const rows = codes.map(
    (code, at) => `${code},"${places[at]} (${code})","${names[at].replaceAll('"', '""')}"\n`,
  );
  return `id,label,airport\n${rows.sort().join('')}`;
}

export const flights: Sample = {
  name: 'flights',
  title: 'US flights',
  description: 'Routes between 305 US airports, each weighted by its number of flights in 2008.',
  credit:
    'US Bureau of Transportation Statistics and Federal Aviation Administration, by way of ' +
    'vega-datasets (public domain)',
  creditUrl: 'https://github.com/vega/vega-datasets',
  start: 'PDX',
  marks: [
    ['West', ['LAX', 'SEA']],
    ['Midwest', ['ORD', 'MSP']],
    ['South', ['ATL', 'DFW']],
    ['Alaska', ['ANC']],
  ],
  async load() {
    return { source: routeTable(), options: { directed: true, nodes: airportTable() } };
  },
};
