import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';

export function PresentButton({ primary }: { primary?: boolean }) {
  const { presenting } = useStore();
  return (
    <button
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
