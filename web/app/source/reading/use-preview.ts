import { useSignal } from '@preact/signals';
import { type FileSource, type Preview, previewFile } from 'nearwalk';
import { useEffect } from 'preact/hooks';
import type { Input, Reading } from '../../../document/input.js';

/** The start of a user's file. The last one stays while the next is on its way, or if it fails. */
export function usePreview(input: Input, reading: Reading): Preview | undefined {
  const latest = useSignal<{ input: Input; preview: Preview }>();
  useEffect(() => {
    // A sample is read rightly, and may take long to make.
    if (input.name) return;
    const controller = new AbortController();
    const { signal } = controller;
    const look = async () => {
      const { source, options } = await input.load(signal);
      const preview = await previewFile(source as FileSource, { ...options, ...reading, signal });
      latest.value = { input, preview };
    };
    look().catch(() => {}); // Opening reports the same fault.
    return () => controller.abort();
  }, [input, reading]);
  return latest.value?.input === input ? latest.value.preview : undefined;
}
