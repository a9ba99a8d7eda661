import type { HorizonChoice } from '../signals.js';
import { formatPercent } from '../wording/numbers.js';

/** Which horizon the graph prefers, in two sentences. Empty if it has no preference to show. */
export function describeHorizons({
  horizons = [],
  preferredHorizon,
}: Partial<HorizonChoice>): string {
  if (preferredHorizon === undefined) return '';
  const shares = horizons.map(({ horizon, recall }) => `${formatPercent(recall, 3)} at ${horizon}`);
  return `This graph prefers a horizon of ${preferredHorizon}. Of the hidden links on the blend’s shortlists, a walk alone finds ${shares.join(', ')}.`;
}
