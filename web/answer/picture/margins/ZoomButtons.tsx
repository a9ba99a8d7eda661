import { Icon } from '../../../controls/Icon.js';
import type { Viewport } from '../use-viewport.js';

export function ZoomButtons({ viewport }: { viewport: Viewport }) {
  const buttons = [
    ['plus', 'Zoom in', () => viewport.zoomBy(1.6)],
    ['minus', 'Zoom out', () => viewport.zoomBy(1 / 1.6)],
    ['fit', 'Show it all', viewport.reset],
  ] as const;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: hears the keys of the buttons inside
    <div class="picture-zoom" onKeyDown={viewport.onKeyDown}>
      {buttons.map(([icon, title, act]) => (
        <button
          key={icon}
          type="button"
          class="button square"
          aria-label={title}
          title={title}
          onClick={act}
        >
          <Icon name={icon} />
        </button>
      ))}
    </div>
  );
}
