import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useDoubleClickGuard } from '../../controls/double-click.js';
import { useStore } from '../../workspace/context.js';
import { openFiles } from './files.js';
import './DropZone.css';

/** Opens a file that is dropped anywhere on its children. */
export function DropZone(props: { class: string; children: ComponentChildren }) {
  const store = useStore();
  // Each child that the pointer crosses fires its own enter and leave.
  const depth = useSignal(0);
  const guard = useDoubleClickGuard();

  const onFiles = (act: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    act(event);
  };

  function drop(event: DragEvent): void {
    depth.value = 0;
    openFiles(store, [...(event.dataTransfer?.files ?? [])]);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the file button is the keyboard's way in
    <div
      class={props.class}
      onDragEnter={onFiles(() => depth.value++)}
      onDragLeave={onFiles(() => depth.value--)}
      onDragOver={onFiles(() => {})}
      onDrop={onFiles(drop)}
      {...guard}
    >
      {props.children}
      {depth.value > 0 && (
        <div class="drop-veil">
          <p>
            Drop to open
            <small>
              An edge list, a workbook or a graph file, and a table of its nodes if you like.
            </small>
          </p>
        </div>
      )}
    </div>
  );
}
