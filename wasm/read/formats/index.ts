/** The entry of the formats script. */
import { openArchive } from './archive/archive.js';
import type { Formats } from './contract.js';
import { readDot } from './dot/dot.js';
import { readGml } from './gml.js';
import { readJson } from './json/json.js';
import { readMatrixMarket } from './matrix-market.js';
import { readPajek } from './pajek.js';
import { readSif } from './sif.js';
import { readGexf } from './xml/gexf.js';
import { readGraphml } from './xml/graphml.js';

const formats: Formats = {
  readers: {
    graphml: readGraphml,
    gexf: readGexf,
    gml: readGml,
    pajek: readPajek,
    'matrix-market': readMatrixMarket,
    sif: readSif,
    dot: readDot,
    json: readJson,
  },
  openArchive,
};

Object.assign(globalThis, { nearwalkFormats: formats });
