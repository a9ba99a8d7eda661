import { type FileSource, type Preview, previewFile } from 'nearwalk';
import type { Input, Reading } from '../../../document/input.js';
import { useRequest } from '../../../workspace/use-request.js';

/** The start of a user's file. The last one stays while the next is on its way, or if it fails. */
export function usePreview(input: Input, reading: Reading): Preview | undefined {
  // A sample is read rightly, and may take long to make.
  const key = !input.name && reading;
  const { result } = useRequest<Preview | undefined>(input, key, async ({ signal }) => {
    const { source, options } = await input.load(signal);
    const all = { ...options, ...reading, signal };
    // Opening reports the same fault.
    return previewFile(source as FileSource, all).catch(() => last);
  });
  const last: Preview | undefined = result?.subject === input ? result.value : undefined;
  return last;
}
