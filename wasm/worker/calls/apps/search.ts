import { linksOf } from '../../../binding/graph.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { SearchTerm } from '../../../contract/types/applications.js';
import type { Member } from '../../../contract/validate.js';
import type { Handler, Loaded } from '../../engine.js';
import { suggestWords } from './suggestions.js';
import { readTerms } from './terms.js';

function checkPapers({ directory }: Loaded): void {
  const { types } = directory.descriptions;
  if (types.includes('paper') && types.includes('word')) return;
  const message = 'This needs a graph of papers. Open a table that has titles and authors.';
  throw new NearwalkError('bad-option', message);
}

/** Every term has the same weight in the query, and its nodes share it by their papers. */
export const findTerms: Handler<'findTerms'> = (engine, text) => {
  checkPapers(engine.open);
  const { graph, directory } = engine.open;
  const { terms, unknown, ignored } = readTerms(engine.open, text);
  const members = terms.flatMap(({ nodes }): Member[] => {
    const papers = nodes.map((node) => Math.max(1, linksOf(graph, node, 'out').length));
    const total = papers.reduce((a, b) => a + b);
    return nodes.map((node, at) => ({ name: directory.id(node), weight: papers[at] / total }));
  });
  const described = terms.map(
    (term): SearchTerm => ({ ...term, nodes: term.nodes.map(directory.named) }),
  );
  const suggestions = suggestWords(engine.open, members);
  return { members, terms: described, unknown, ignored, suggestions };
};

export const describeResults: Handler<'describeResults'> = (engine, input) => {
  const { graph, directory } = engine.open;
  return input.ids.map((id) => {
    const found = directory.resolve(id);
    const byline = directory.descriptions.attributes[found]?.authors ?? '';
    const links = [...linksOf(graph, found)];
    const linked = new Set(links.map((node) => directory.id(node)));
    const matching = input.terms.filter(({ nodes }) => nodes.some(({ node }) => linked.has(node)));
    const authors = links.filter((node) => directory.type(node) === 'author');
    return {
      authors: authors
        .map((node) => directory.label(node))
        .sort((a, b) => byline.indexOf(a) - byline.indexOf(b)),
      matches: matching.map(({ text }) => text),
    };
  });
};
