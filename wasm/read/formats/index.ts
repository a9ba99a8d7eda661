/** The entry of the formats script. */
import { openArchive } from './archive/archive.js';
import type { Formats } from './contract.js';
import { readDot } from './dot/dot.js';
import { readGml } from './gml.js';
import { readJson } from './json/json.js';
import { koreanDecoder } from './korean.js';
import { readAdjacencyList } from './lines/adjacency-list.js';
import { readDimacs } from './lines/dimacs.js';
import { readGdf } from './lines/gdf.js';
import { readLgl } from './lines/lgl.js';
import { readMatrixMarket } from './lines/matrix-market.js';
import { readMetis } from './lines/metis.js';
import { readNTriples } from './lines/n-triples.js';
import { readPajek } from './lines/pajek.js';
import { readSif } from './lines/sif.js';
import { readTgf } from './lines/tgf.js';
import { bunzip } from './packing/bzip2.js';
import { gunzipMembers } from './packing/gzip-members.js';
import { arrowAsCsv } from './records/arrow.js';
import { jsonAsCsv, jsonLinesAsCsv } from './records/json-rows.js';
import { parquetAsCsv } from './records/parquet.js';
import { readUcinet } from './ucinet/ucinet.js';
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
    gdf: readGdf,
    tgf: readTgf,
    lgl: readLgl,
    ucinet: readUcinet,
    metis: readMetis,
    dimacs: readDimacs,
    'adjacency-list': readAdjacencyList,
    'n-triples': readNTriples,
  },
  records: {
    parquet: parquetAsCsv,
    arrow: arrowAsCsv,
    json: jsonAsCsv,
    'json-lines': jsonLinesAsCsv,
  },
  bunzip,
  gunzipMembers,
  koreanDecoder,
  openArchive,
};

Object.assign(globalThis, { nearwalkFormats: formats });
