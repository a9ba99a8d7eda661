/** Columns that scripts/build/flights.mjs derives, and explains. */
declare module '#flight-tables' {
  export const codes: string[];
  export const places: string[];
  export const names: string[];
  export const gaps: number[];
  export const out: number[];
  export const more: number[];
}
