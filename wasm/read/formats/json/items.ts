/** Parsed JSON, whose shape is not yet known. */

export type Item = Record<string, unknown>;

export const isItem = (value: unknown): value is Item =>
  typeof value === 'object' && value !== null;

export const itemOf = (value: unknown): Item => (isItem(value) ? value : {});

export const itemsOf = (value: unknown): Item[] => (Array.isArray(value) ? value.map(itemOf) : []);

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return isItem(value) ? JSON.stringify(value) : String(value);
}

/** A graph as any library's JSON comes down to. */
export interface NodeLink {
  nodes: unknown[];
  links: unknown[];
  /** For links that do not say. */
  directed: boolean;
  /** Whether the file holds further graphs. */
  hasMore?: boolean;
}
