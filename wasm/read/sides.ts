/** The two kinds of node in two-mode data. */
export type Sides = [source: string, target: string];

/** For two-mode data that does not name its sides. */
export const UNNAMED_SIDES: Sides = ['left', 'right'];

export const MATRIX_SIDES: Sides = ['row', 'column'];

export function sidePrefixes(sides: Sides | undefined): string[] {
  return sides?.map((side) => `${side}:`) ?? ['', ''];
}
