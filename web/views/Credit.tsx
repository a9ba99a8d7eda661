import type { Input } from '../document/input.js';

/** Who made a graph, as a link where there is one. */
export function Credit({ input: { credit, creditUrl } }: { input: Input }) {
  if (!creditUrl) return <>Source: {credit}</>;
  return (
    <>
      Source:{' '}
      <a href={creditUrl} target="_blank" rel="noreferrer">
        {credit}
      </a>
    </>
  );
}
