/** Text in the page's own colours and faces, cut to fit. */
import type { MeasureText } from '../../picture/layout/labels.js';
import { textMeasurer } from '../../picture/measure-text.js';
import { make } from './flatten.js';

const COLOURS = ['paper', 'ink', 'ink-soft', 'rule', 'accent'] as const;
export type Colour = (typeof COLOURS)[number];

export interface Type {
  size: number;
  weight?: number;
  colour?: Colour;
  serif?: boolean;
  anchor?: 'middle' | 'end';
  /** The most width that it may take. */
  room?: number;
}

export class Typesetter {
  readonly colours: Record<Colour, string>;
  readonly sans: string;
  private readonly serif: string;
  private readonly measurers: MeasureText[];

  constructor(private readonly root: Element) {
    const resolved = COLOURS.map((name) => [name, this.resolve(`var(--${name})`)]);
    this.colours = Object.fromEntries(resolved);
    this.sans = getComputedStyle(root).fontFamily;
    this.serif = getComputedStyle(root).getPropertyValue('--serif');
    this.measurers = [this.sans, this.serif].map(textMeasurer);
  }

  /** What a CSS colour of the page's is in the theme on show. */
  resolve(colour: string): string {
    const probe = this.root.appendChild(document.createElement('i'));
    probe.style.color = colour;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }

  width(text: string, { size, weight = 400, serif }: Type): number {
    return this.measurers[serif ? 1 : 0](text, { size, weight });
  }

  /** Lines that each fit the room, as far as spaces allow. */
  wrap(text: string, type: Type & { room: number }): string[] {
    const lines: string[] = [];
    for (const word of text.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.width(longer, type) <= type.room)
        lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  }

  write(text: string, x: number, y: number, type: Type): SVGElement {
    const { size, weight, colour = 'ink', serif, anchor, room = Infinity } = type;
    const letters = [...text].slice(0, 300);
    let shown = letters.join('');
    while (this.width(shown, type) > room && letters.pop()) shown = `${letters.join('')}…`;
    const attributes = {
      ...{ x, y, fill: this.colours[colour], 'font-size': size },
      ...(weight && { 'font-weight': weight }),
      ...(serif && { 'font-family': this.serif }),
      ...(anchor && { 'text-anchor': anchor }),
    };
    return make('text', attributes, shown);
  }
}
