import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import './Scrubber.css';

interface Props {
  label: string;
  /** From 0 to `last`. */
  value: number;
  last: number;
  /** The value in words. */
  position: string;
  playing: boolean;
  /** The button's title while it is paused. */
  playTitle: string;
  /** What holds at this position. */
  children: ComponentChildren;
  onToggle(): void;
  onSeek(value: number): void;
}

/** A slider through time, with a button that plays it. */
export function Scrubber(props: Props) {
  const { label, value, last, position, playing, playTitle, children, onToggle, onSeek } = props;
  const id = useId();
  return (
    <div class="replay">
      <button type="button" class="button" disabled={last === 0} onClick={onToggle}>
        <Icon name={playing ? 'pause' : 'play'} />
        {playing ? 'Pause' : playTitle}
      </button>
      <input
        type="range"
        min={0}
        max={last}
        value={value}
        disabled={last === 0}
        aria-label={label}
        aria-valuetext={position}
        aria-describedby={id}
        style={{ '--filled': `${last ? (100 * value) / last : 0}%` }}
        onInput={({ currentTarget }) => onSeek(currentTarget.valueAsNumber)}
      />
      <p id={id} class="hint">
        <strong>{position}</strong> {children}
      </p>
    </div>
  );
}
