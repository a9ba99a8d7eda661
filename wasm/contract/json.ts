/**
 * JSON that keeps an infinite bound, which `JSON.stringify` turns into null. It becomes 1e999: a
 * valid number that JavaScript and Python read back as infinity.
 */
export function toJson(value: unknown, indent?: number): string {
  // No name in a graph can be mistaken for this.
  const marker = crypto.getRandomValues(new Uint32Array(4)).join('x');
  const mark = (_key: string, item: unknown) => {
    if (item === Infinity) return marker;
    return item === -Infinity ? `-${marker}` : item;
  };
  return JSON.stringify(value, mark, indent)
    .replaceAll(`"${marker}"`, '1e999')
    .replaceAll(`"-${marker}"`, '-1e999');
}
