/** Pajek's networks: vertices, then any number of sections of arcs, edges, lists or matrices. */
import { quote } from '../../../contract/wording/names.js';
import { VALUE_BYTES } from '../../limits.js';
import { badInput } from '../../reading.js';
import { UNNAMED_SIDES } from '../../sides.js';
import { type FormatReader, MORE_GRAPHS, type Sink } from '../contract.js';
import { forEachLine } from '../text.js';
import { declaredCount, nodeNumber } from './counts.js';

/** What may follow the ends of a line in place of a weight: how to draw it, or when it exists. */
const NO_WEIGHT = /^([wcpsal]|ap|l[pcr]|lphi|la|fos|font|[hak][12]|\[.*)$/i;
const OTHER_DATA = /^(partition|vector|permutation|cluster|hierarchy)$/;

const isNumber = (word?: string) => Number.isFinite(Number(word));

function wordsOf(text: string): string[] {
  if (!text.includes('"')) return text.split(/\s+/);
  return [...text.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
}

class Network {
  private count?: number;
  /** In a two-mode network, how many vertices are of the first mode. */
  private firstMode = 0;
  private readonly listed = new Set<number>();
  private section = '';
  private cell = 0;

  constructor(private readonly sink: Sink) {}

  /** False once the network has ended. */
  begin(section: string, words: string[], line: number): boolean {
    this.endMatrix(line);
    if (section === 'vertices' && OTHER_DATA.test(this.section)) return true;
    if (this.count !== undefined && /^(network|vertices)$/.test(section)) return false;
    if (section === 'vertices') {
      this.count = declaredCount(words[1], line);
      this.firstMode = /^\d+$/.test(words[2] ?? '') ? Number(words[2]) : 0;
    } else if (
      !/^(network|(arcs|edges)(list)?|matrix)$/.test(section) &&
      !OTHER_DATA.test(section)
    ) {
      throw badInput(
        `the section ${quote(words[0])} is not one of Pajek's that can be read.`,
        line,
      );
    }
    this.section = section;
    return true;
  }

  row(words: string[], line: number): void {
    const { section, count } = this;
    // Prose may come before the first section.
    if (count === undefined && /^(network)?$/.test(section)) return;
    if (OTHER_DATA.test(section)) return;
    if (count === undefined) throw badInput('expected *Vertices first.', line);
    if (section === 'vertices')
      this.vertex(nodeNumber(words[0], count, line), words.slice(1), line);
    else if (section === 'matrix') for (const word of words) this.matrixCell(word, count, line);
    else this.lines(words[0].endsWith(':') ? words.slice(1) : words, count, line);
  }

  end(): void {
    this.endMatrix();
    // In two modes each vertex has a record, of about eight values.
    if (this.firstMode > 0) this.sink.expansion.counter()((this.count ?? 0) * 8 * VALUE_BYTES);
    for (let node = 1; this.firstMode > 0 && node <= (this.count ?? 0); node++) {
      if (!this.listed.has(node)) this.vertex(node);
    }
    this.sink.numberedNodes(this.count ?? 0);
  }

  private vertex(node: number, [label, x, y]: string[] = [], line?: number): void {
    const type = this.firstMode > 0 ? UNNAMED_SIDES[node > this.firstMode ? 1 : 0] : undefined;
    if (type) this.listed.add(node);
    this.sink.node(String(node), {
      label,
      type,
      fields: isNumber(x) && isNumber(y) ? new Map(Object.entries({ x, y })) : undefined,
      line,
    });
  }

  private lines([from, ...rest]: string[], count: number, line: number): void {
    const source = String(nodeNumber(from, count, line));
    const isList = this.section.endsWith('list');
    const weight = isList || NO_WEIGHT.test(rest[1] ?? '') ? undefined : rest[1];
    for (const to of isList ? rest : [rest[0]]) {
      const target = String(nodeNumber(to, count, line));
      this.sink.edge({ source, target, weight, directed: this.section.startsWith('arcs'), line });
    }
  }

  private matrixCell(weight: string, count: number, line: number): void {
    const columns = count - this.firstMode;
    const row = 1 + Math.floor(this.cell / columns);
    const target = String(this.firstMode + 1 + (this.cell++ % columns));
    if (row > (this.firstMode || count)) throw badInput('the matrix has too many values.', line);
    if (Number(weight) === 0) return;
    const given = Number(weight) === 1 ? undefined : weight;
    this.sink.edge({ source: String(row), target, weight: given, directed: !this.firstMode, line });
  }

  private endMatrix(line?: number): void {
    const { count = 0, firstMode } = this;
    if (this.section === 'matrix' && this.cell < (firstMode || count) * (count - firstMode)) {
      throw badInput(
        'the matrix has too few values. The file may be cut short.',
        line,
        'At the end',
      );
    }
    if (this.section === 'matrix') this.section = '';
    this.cell = 0;
  }
}

export const readPajek: FormatReader = async (chunks, sink) => {
  const network = new Network(sink);
  let open = true;
  sink.edgeFields([]);
  sink.weightsAreOptional();
  await forEachLine(chunks, (text, line) => {
    if (!open || text[0] === '%' || text[0] === '#') return;
    const words = wordsOf(text);
    if (text[0] === '*') open = network.begin(words[0].slice(1).toLowerCase(), words, line);
    else network.row(words, line);
  });
  if (!open) sink.note(MORE_GRAPHS);
  network.end();
};
