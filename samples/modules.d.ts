/** Two CSV tables that scripts/build/flights.mjs derives. */
declare module '#flight-tables' {
  export const routes: string;
  export const airports: string;
}
