/** The entry point for bundlers: `import 'nearwalk/element'`. */
import { NearwalkGraph } from './element.js';

// A server has no registry, and a page made of snippets may load the script more than once.
const registry = globalThis.customElements as CustomElementRegistry | undefined;
if (!registry?.get('nearwalk-graph')) registry?.define('nearwalk-graph', NearwalkGraph);
