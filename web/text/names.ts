/** "A", "A and B" or "A and 2 more", after a noun if the names are bare numbers. */
export function nameNodes(labels: string[]): { noun: string; names: string } {
  const [first = '', second] = labels;
  const noun = /^\d+$/.test(first) ? (labels.length === 2 ? 'nodes' : 'node') : '';
  if (labels.length < 2) return { noun, names: first };
  return {
    noun,
    names: `${first} and ${labels.length === 2 ? second : `${labels.length - 1} more`}`,
  };
}
