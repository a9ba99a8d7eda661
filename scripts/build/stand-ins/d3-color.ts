/** Stands in for d3-color, which d3-scale imports. Every scale here maps to numbers. */
function absent(): never {
  throw new Error('d3-color is left out of the build. Take colours from the style sheet.');
}

export {
  absent as color,
  absent as cubehelix,
  absent as hcl,
  absent as hsl,
  absent as lab,
  absent as rgb,
};
