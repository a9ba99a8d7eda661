/** What R, pandas, databases and spreadsheets write in a cell that has no value. */
export const MISSING: readonly string[] = [
  ...['NA', 'N/A', '<NA>', 'NaN', 'NULL', '\\N'],
  ...['#N/A', '#REF!', '#VALUE!', '#DIV/0!', '#NAME?', '#NULL!', '#NUM!'],
];
