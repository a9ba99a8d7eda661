/** In letters: what a slide's list has room for on one line. */
const LONGEST_ON_ONE_LINE = 32;

export function ResultName({ text = '' }: { text?: string }) {
  return <bdi data-long={text.length > LONGEST_ON_ONE_LINE}>{text}</bdi>;
}
