/** Of plain data. The order of keys does not count, and an undefined value is an absent one. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    const areAlike = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
    return areAlike && a.every((item, at) => isEqual(item, b[at]));
  }
  const [first, second] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...first.keys(), ...second.keys()].every((key) =>
    isEqual(first.get(key), second.get(key)),
  );
}

/** Small enough that comparing one slice does not hold up the page. */
const SLICE_BYTES = 1 << 20;

export async function haveSameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a === b || a.size !== b.size) return a === b;
  for (let start = 0; start < a.size; start += SLICE_BYTES) {
    const read = async (file: Blob) =>
      new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer());
    const [first, second] = await Promise.all([read(a), read(b)]);
    for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  }
  return true;
}
