import { useStore } from '../state/context.js';
import { FilePicker } from './FilePicker.js';
import { openFiles } from './files.js';

export function FileButton() {
  const store = useStore();
  return (
    <FilePicker class="button primary" multiple onPick={(files) => openFiles(store, files)}>
      Open a file
    </FilePicker>
  );
}
