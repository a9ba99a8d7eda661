/** Tells how the cells of an edge list are written: numbers, dates, lists of nodes and gaps. */
import type { Layout } from '../../../binding/reading/draft.js';
import { MISSING } from '../../../binding/reading/missing.js';
import type { Row } from '../../../binding/reading/rows.js';
import { quote } from '../../../contract/wording/names.js';
import type { Reading } from '../../reading.js';
import { cells, most } from '../dialect.js';

/** 1,500 could be either. It takes another weight, or semicolons between the fields, to decide. */
export function findDecimalMark(
  weights: string[],
  separator: string,
  { options, notes, settled }: Reading,
): Pick<Layout, 'decimalMark' | 'hasThousands'> {
  if (options.decimal) return { decimalMark: options.decimal, hasThousands: true };
  const shows = (mark: string, other: string) => {
    const decimal = `(^[+-]?0?|\\d{4}|\\${other}\\d{3})\\${mark}\\d+$|^[^${mark}]*\\${mark}(\\d\\d?|\\d{4,})(e.*)?$`;
    const pattern = new RegExp(`${decimal}|\\${other}\\d{3}\\${other}`, 'i');
    return weights.some((weight) => pattern.test(weight));
  };
  const [point, comma] = [shows('.', ','), shows(',', '.')];
  const pointed = weights.find((weight) => weight.includes('.'));
  if (!point && (comma || (separator === ';' && !pointed))) {
    notes.push({ code: 'decimal-comma', message: 'A comma in a weight is its decimal mark.' });
    if (weights.some((weight) => /[.,]/.test(weight))) settled.decimal = ',';
    return { decimalMark: ',', hasThousands: comma };
  }
  if (point && weights.some((weight) => weight.includes(','))) {
    notes.push({ code: 'thousands', message: 'A comma in a weight parts its thousands.' });
    settled.decimal = '.';
  } else if (!point && pointed && separator === ';') {
    const message = `The point in the weight ${quote(pointed)} was taken as its decimal mark, but it may part thousands.`;
    const fixes = [{ title: 'It parts thousands', options: { decimal: ',' as const } }];
    notes.push({ code: 'ambiguous-weights', message, fixes });
    settled.decimal = '.';
  }
  return { decimalMark: '.', hasThousands: point };
}

/** The order that reads more of the dates, or else the one that puts more of them in sequence. */
export function findDateOrder(times: string[], reading: Reading): Layout['dates'] {
  const { draft, options, notes, settled } = reading;
  const dates = [...new Set(times.filter((time) => /^\d\d?[-/.]\d\d?[-/.]\d\d/.test(time)))];
  if (options.dates || dates.length === 0) return options.dates;
  const [day, month] = [true, false].map((dayFirst) => {
    const read = dates.map((date) => draft.parseTime(date, dayFirst));
    const rises = read.filter((time, at) => time >= read[at - 1]).length;
    const known = read.filter((time) => !Number.isNaN(time));
    return {
      count: known.length,
      isSorted: rises % (dates.length - 1) === 0,
      span: Math.max(...known) - Math.min(...known),
    };
  });
  // Only Americans put the month first, and they write no points.
  const isPointed = dates[0].includes('.');
  const bySequence = +day.isSorted - +month.isSorted || (day.isSorted ? month.span - day.span : 0);
  const isSure = day.count !== month.count || isPointed;
  const dayFirst = (day.count - month.count || +isPointed || bySequence) > 0;
  const [order, other] = dayFirst ? (['day', 'month'] as const) : (['month', 'day'] as const);
  notes.push({
    code: 'dates',
    severity: isSure ? 'info' : 'warning',
    message: `Dates such as ${quote(dates[0])} were read with the ${order} first.`,
    fixes: [{ title: `Put the ${other} first`, options: { dates: `${other}-first` } }],
  });
  settled.dates = `${order}-first`;
  return settled.dates;
}

/** The share of the parts of cells that must be nodes elsewhere. Many a name holds a comma. */
const KNOWN_PARTS = { ';': 0.5, '|': 0.5, ',': 0.9 };

export function findSplit(ids: string[], { options, notes, settled }: Reading): Layout['split'] {
  if (options.split !== undefined) return options.split;
  for (const [split, share] of Object.entries(KNOWN_PARTS)) {
    const lists = [...new Set(ids.filter((id) => id.includes(split)))];
    if (lists.length === 0) continue;
    const whole = new Set(ids);
    const parts = lists.map((list) => list.split(split).flatMap((part) => part.trim() || []));
    const splits = most([...new Set(parts.flat())], (part) => whole.has(part), share);
    // "Li, Ann" has two parts in every cell. A list has now more and now fewer.
    const varies = new Set(parts.map(({ length }) => length)).size > 2;
    if (!splits && split === ',' && !varies) continue;
    const example = quote(lists[0]);
    notes.push({
      code: 'several-values',
      severity: splits && split !== ',' ? 'info' : 'warning',
      message: splits
        ? `Cells such as ${example} were split into several nodes.`
        : `Cells such as ${example} were taken as one node. If they hold several, use the option "split".`,
      fixes: [
        splits
          ? { title: 'Keep them whole', options: { split: false } }
          : { title: `Split them at "${split}"`, options: { split } },
      ],
    });
    settled.split = splits && split;
    return settled.split;
  }
  return false;
}

/** The cells that stand for no node. */
export function findMissing(body: Row[], ends: number[], reading: Reading): readonly string[] {
  const { options, notes, settled } = reading;
  if (options.missing) return options.missing;
  const ids = ends.flatMap((end) => cells(body, end));
  // Among the codes of countries, NA is Namibia.
  const codes = [...new Set(ids)].filter((id) => id !== 'NA');
  if (most(codes, (id) => /^[A-Z]{2}$/.test(id), 0.9)) {
    const missing = MISSING.filter((word) => word !== 'NA');
    if (!ids.includes('NA')) return missing;
    const message = '"NA" was taken as a node, as the other ids have two capitals too.';
    const fixes = [{ title: 'It means no value', options: { missing: MISSING } }];
    notes.push({ code: 'incomplete-rows', severity: 'info', message, fixes });
    settled.missing = missing;
    return missing;
  }
  const hasDashes = body.some(({ fields }) =>
    fields.some((field, at) => field === '-' && !ends.includes(at)),
  );
  return hasDashes ? [...MISSING, '-'] : MISSING;
}
