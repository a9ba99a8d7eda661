import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  class: string;
  multiple?: boolean;
  children: ComponentChildren;
  onPick(files: File[]): void;
}

/** A button that asks for files. */
export function FilePicker(props: Props) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={props.class} onClick={() => picker.current?.click()}>
        {props.children}
      </button>
      <input
        ref={picker}
        type="file"
        multiple={props.multiple}
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) props.onPick([...currentTarget.files]);
          // Lets the same file be picked again once it is mended.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
