/** How far an edit has moved a node up or down the list. */
export function Move({ from, to }: { from: number | null; to: number }) {
  if (from === to) return null;
  if (from === null) return <span class="ranking-move up">new</span>;
  const up = to < from;
  return (
    <span class={up ? 'ranking-move up' : 'ranking-move'}>
      <svg viewBox="0 0 8 7" role="img" aria-label={up ? 'up' : 'down'}>
        <path d={up ? 'M4 0l4 7H0z' : 'M0 0h8L4 7z'} />
      </svg>
      {Math.abs(from - to)}
    </span>
  );
}
