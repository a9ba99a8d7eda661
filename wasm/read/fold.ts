/** Text without its case and accents, for comparing names and words. */
export function fold(text: string): string {
  const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().replaceAll('ς', 'σ');
}
