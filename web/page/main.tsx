/** The stand-alone page. Only this folder knows about the window, its address and its history. */
import { render } from 'preact';
import { samples } from '../../samples/index.js';
import { App } from '../app/App.js';
import { createStore } from '../state/store.js';
import { connectHistory } from './history.js';
import { connectPaste } from './paste.js';
import './page.css';

const store = createStore();
// Place names explain the idea better than numbered nodes do.
connectHistory(store, samples, samples.find(({ name }) => name === 'flights') ?? samples[0]);
connectPaste(store);
render(<App store={store} samples={samples} />, document.body);
