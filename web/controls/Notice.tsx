import type { ComponentChildren } from 'preact';
import './Notice.css';

interface Props {
  title: string;
  message: string;
  /** What the user can do about it. */
  children?: ComponentChildren;
}

/** A failure, with its cause. */
export function Notice({ title, message, children }: Props) {
  return (
    <div class="notice" role="alert">
      <p>
        <strong>{title}</strong> {message}
      </p>
      {children}
    </div>
  );
}
