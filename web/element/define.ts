/** The entry point for bundlers: `import 'nearwalk/element'`. */
import { NearwalkGraph } from './element.js';

// A page that is pasted together from snippets may load the script more than once.
if (!customElements.get('nearwalk-graph')) customElements.define('nearwalk-graph', NearwalkGraph);
