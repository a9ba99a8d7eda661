/** "A", "node 7", "A and B", "A and 2 more". */
export function nameNodes(labels: string[]): string {
  const [first = '', second] = labels;
  const noun = /^\d+$/.test(first) ? (labels.length === 2 ? 'nodes ' : 'node ') : '';
  if (labels.length < 2) return noun + first;
  return `${noun}${first} and ${labels.length === 2 ? second : `${labels.length - 1} more`}`;
}
