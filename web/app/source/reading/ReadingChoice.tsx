import type { Fix } from 'nearwalk';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import type { Opened } from '../../../document/open.js';
import { type Alternative, useAlternatives } from './use-alternatives.js';
import './ReadingChoice.css';

interface Props {
  opened: Opened;
  question: string;
  /** The reading that is on show comes first. */
  fixes: Fix[];
  onPick(fix: Fix): void;
}

function describeCounts({ counts, isRefused }: Alternative): string {
  if (counts) return `${plural(counts.nodes, 'node')}, ${plural(counts.edges, 'edge')}`;
  return isRefused ? 'Needs a further choice' : '';
}

/** The likely readings of a close call, side by side. One click picks. */
export function ReadingChoice({ opened, question, fixes, onPick }: Props) {
  const alternatives = useAlternatives(opened, fixes);
  return (
    <fieldset class="reading-choice">
      <legend>{question}</legend>
      <div>
        {fixes.map((fix, at) => (
          <button key={fix.title} type="button" aria-current={at === 0} onClick={() => onPick(fix)}>
            <strong>{fix.title}</strong>
            <span class="hint">
              {describeCounts(alternatives[at] ?? {})}
              {at === 0 && <em>On show</em>}
            </span>
            <span class="reading-choice-edges">
              {alternatives[at]?.edges?.map(([source, target], row) => (
                <span key={row}>
                  <bdi>{source}</bdi> <span>–</span> <bdi>{target}</bdi>
                </span>
              ))}
            </span>
          </button>
        ))}
      </div>
    </fieldset>
  );
}
