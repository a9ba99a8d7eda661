const TYPES: Record<string, string> = {
  csv: 'text/csv',
  graphml: 'application/graphml+xml',
  html: 'text/html',
  json: 'application/json',
  png: 'image/png',
  svg: 'image/svg+xml',
};
/** Without it Excel reads a CSV file in a legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';
const LONGEST_STEM = 80;
/** Some browsers read the blob well after the click. */
const KEEP_MS = 60_000;

/** A name that every file system takes, from a graph's title and other pieces of any text. */
export function fileName([title, ...pieces]: readonly string[], extension: string): string {
  const words = [title.replace(/(\.[a-z]\w*)+$/i, ''), ...pieces]
    .join(' ')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['nearwalk'];
  return `${[...words.join('-').toLowerCase()].slice(0, LONGEST_STEM).join('')}.${extension}`;
}

/** Saves a file byte for byte. */
export function downloadBlob(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Saves what we wrote, whole or in pieces, as a file. The name's extension gives its type. */
export function download(name: string, content: BlobPart | BlobPart[]): void {
  const extension = name.slice(name.lastIndexOf('.') + 1);
  const parts = [extension === 'csv' ? BYTE_ORDER_MARK : '', content].flat();
  downloadBlob(name, new Blob(parts, { type: TYPES[extension] }));
}
