import { useRef } from 'preact/hooks';
import { useStore } from '../state/context.js';
import { fileInput } from '../state/input.js';

export function FileButton() {
  const store = useStore();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="button primary" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) store.open(fileInput(file));
          // Lets the same file be picked again once it is mended.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
