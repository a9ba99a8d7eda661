import type { Input } from '../document/input.js';
import { Credit } from '../views/Credit.js';
import './Colophon.css';

export function Colophon({ input, lesson }: { input?: Input; lesson?: string }) {
  return (
    <footer class="colophon hint">
      {input?.credit && (
        <p>
          {input.description} <Credit input={input} />
        </p>
      )}
      {lesson && (
        <p>
          New to random walks? <a href={lesson}>Read the lesson</a>.
        </p>
      )}
      <p>
        Everything is computed on this device, and your files never leave it. The browser keeps
        recent graphs, unless you turn that off under Graphs.
      </p>
    </footer>
  );
}
