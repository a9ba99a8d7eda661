/** The entry point of the classic script. Its exports become the global `Nearwalk`. */
import { configureEngine } from 'nearwalk';
import './define.js';

export * from 'nearwalk';

const worker = document.currentScript?.dataset.worker;
if (worker) configureEngine({ worker });
