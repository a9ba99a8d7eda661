import { FilePicker } from '../../controls/FilePicker.js';
import { useStore } from '../../workspace/context.js';
import { openFiles } from './files.js';

export function FileButton() {
  const store = useStore();
  return (
    <FilePicker class="button primary" multiple onPick={(files) => openFiles(store, files)}>
      Open a file
    </FilePicker>
  );
}
