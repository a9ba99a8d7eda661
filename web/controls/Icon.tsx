const paths = {
  back: 'M13 8H3m4-4L3 8l4 4',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  edit: 'm2.5 13.5.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8z',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  forward: 'M3 8h10M9 4l4 4-4 4',
  graph:
    'M10 3.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0zM5.5 12a2 2 0 1 1-4 0 2 2 0 0 1 4 0zm9 0a2 2 0 1 1-4 0 2 2 0 0 1 4 0zM7 5.4l-2.5 4.7M9 5.4l2.5 4.7M5.5 12h5',
  minus: 'M3 8h10',
  pause: 'M5.5 3.5v9m5-9v9',
  pin: 'M5 2.5h6M6 2.5V7l-2 3h8l-2-3V2.5M8 10v4',
  play: 'M5 3v10l8-5z',
  plus: 'M3 8h10M8 3v10',
  redo: 'M13 6.5H6a3.25 3.25 0 0 0 0 6.5h2M10 3.5l3 3-3 3',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0zm-1.2 3.3L14 14',
  swap: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10m-2.5-2.5L11 13l2.5-2.5',
  share: 'M8 10V2.5M5 5l3-3 3 3M3 8.5v5h10v-5',
  undo: 'M3 6.5h7a3.25 3.25 0 0 1 0 6.5H8M6 3.5l-3 3 3 3',
  unfold: 'M4.5 6.5 8 10l3.5-3.5',
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
