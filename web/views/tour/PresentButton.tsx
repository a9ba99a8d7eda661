import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';

interface Props {
  primary?: boolean;
  /** For a page that was saved with a tour, so that Enter plays it. */
  takesFocus?: boolean;
}

export function PresentButton({ primary, takesFocus }: Props) {
  const { presenting } = useStore();
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) button.current?.focus({ preventScroll: true });
  }, [takesFocus]);
  return (
    <button
      ref={button}
      type="button"
      class={primary ? 'button primary' : 'button'}
      onClick={() => {
        presenting.value = true;
      }}
    >
      <Icon name="play" />
      Present
    </button>
  );
}
