import type { MeasureText } from './layout/labels.js';

/** Measures text in a font family, without a reflow. */
export function textMeasurer(family: string): MeasureText {
  const context = document.createElement('canvas').getContext('2d');
  return (text, { size, weight }) => {
    if (context) context.font = `${weight} ${size}px ${family}`;
    return context?.measureText(text).width ?? size * text.length;
  };
}
