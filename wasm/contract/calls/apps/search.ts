/** The steps of `search` before and after its ranking. */
import type { SearchAnswer, SearchResult, SearchTerm } from '../../types/applications.js';
import type { Member } from '../../validate.js';
import type { Call } from '../call.js';

export declare const findTerms: Call<
  string,
  Pick<SearchAnswer, 'terms' | 'unknown' | 'ignored' | 'suggestions'> & { members: Member[] }
>;

/** For each of these nodes, its authors and the terms that link to it. */
export declare const describeResults: Call<
  { ids: string[]; terms: SearchTerm[] },
  Pick<SearchResult, 'authors' | 'matches'>[]
>;
