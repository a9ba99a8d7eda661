/** The attributes that set how a figure looks. None of them touches the graph or the question. */

/** Each is a `data-control` or a selector in parts.css. */
const CONTROLS = [
  'views',
  'search',
  'questions',
  'measure',
  'filters',
  'appearance',
  'options',
  'edit',
  'zoom',
  'replay',
  'export',
];
const PANELS = [
  'headline',
  'outcome',
  'picture',
  'legend',
  'shape',
  'bounds',
  'table',
  'card',
  'credit',
];
const USUAL_CONTROLS = ['search', 'measure', 'zoom', 'replay'];

const USUAL_PANELS = PANELS.filter((name) => name !== 'shape' && name !== 'card');

export const lookAttributes = ['theme', 'height', 'controls', 'panels'];

export interface Look {
  theme?: string;
  /** Of the picture, as a CSS length. */
  height?: string;
  hidden: string[];
}

function hiddenOf(all: string[], usual: string[], text: string | null): string[] {
  const shown = text?.split(/[\s,]+/) ?? usual;
  return shown.includes('all') ? [] : all.filter((name) => !shown.includes(name));
}

export function lookOf(element: Element): Look {
  const given = element.getAttribute('height') ?? '';
  const height = /^[\d.]+$/.test(given) ? `${given}px` : given;
  return {
    theme: element.getAttribute('theme') ?? undefined,
    height: CSS.supports('height', `min(${height})`) ? height : undefined,
    hidden: [
      ...hiddenOf(CONTROLS, USUAL_CONTROLS, element.getAttribute('controls')),
      ...hiddenOf(PANELS, USUAL_PANELS, element.getAttribute('panels')),
    ],
  };
}
