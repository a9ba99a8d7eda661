/** Columns that scripts/build/flights.mjs derives, and explains. */
declare module '#flight-tables' {
  export const codes: string[];
  export const places: string[];
  export const names: string[];
  export const gaps: number[];
  export const out: number[];
  export const more: number[];
}

/** Columns that samples/derive/foods.mjs derives. The texts have an entry for each food. */
declare module '#food-tables' {
  export const names: string;
  export const kindNames: string[];
  export const kinds: string;
  export const steps: string;
}
