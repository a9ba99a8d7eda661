import type { Signal } from '@preact/signals';

/** The props of a row that lights its node in the picture while it has the pointer or the focus. */
export function lighting(lit: Signal<string | undefined>, node: string) {
  const light = (next?: string) => () => {
    lit.value = next;
  };
  return {
    'data-node': node,
    'data-lit': lit.value === node,
    onPointerEnter: light(node),
    onPointerLeave: light(),
    onFocusIn: light(node),
    onFocusOut: light(),
  };
}
