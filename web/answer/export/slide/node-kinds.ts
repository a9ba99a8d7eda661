/** `instanceof` would fail for the nodes of a figure that has been moved into a frame. */

export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const isSvg = (node: Node): node is SVGElement => 'ownerSVGElement' in node;
