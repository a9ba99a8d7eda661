import { airports, routes } from '#flight-tables';
import type { Sample } from './sample.js';

export const flights: Sample = {
  name: 'flights',
  title: 'US flights',
  description: 'Routes between 305 US airports, each weighted by its number of flights in 2008.',
  credit:
    'US Bureau of Transportation Statistics and Federal Aviation Administration, by way of ' +
    'vega-datasets (public domain)',
  creditUrl: 'https://github.com/vega/vega-datasets',
  start: 'PDX',
  async load() {
    return { source: routes, options: { directed: true, nodes: airports } };
  },
};
