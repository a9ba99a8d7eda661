/** How a title, or a search, becomes words. */
import { fold } from '../fold.js';

/** English function words, and those that only join the parts of a title. */
const STOP_WORDS = new Set(
  `a about above across after against all along also am among an and any are as at be because been
  before being below between beyond both but by can could did do does during each for from had has
  have he her his how i if in into is it its me more most my no nor not of off on onto or other our
  out over s she should so some such t than that the their them then there these they this those
  through to too toward towards under until up upon us using versus very via vs was we were what
  when where whether which while who whom why will with within without would you your`.split(/\s+/),
);

/** Runs of letters and digits, as they were written. */
export function tokensOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
}

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

/** The distinct words of a title, without case, accents or stop words. */
export function wordsOf(title: string): string[] {
  return [...new Set(tokensOf(title).map(fold))].filter((word) => word && !isStopWord(word));
}
