/** The stand-alone page. Only this folder knows about the window, its address and its history. */
import { render } from 'preact';
import { defaultViewState } from '../../wasm/contract/stored/view-state.js';
import { App } from '../app/App.js';
import { type Place, savedPlace } from '../share/places.js';
import { ShareMenu } from '../share/ShareMenu.js';
import type { Input } from '../state/input.js';
import { createStore } from '../state/store.js';
import { connectHistory } from './history.js';
import { offeredSamples as builtIn, isServedByNearwalk } from './offered-samples.js';
import { keepOffline } from './offline.js';
import { connectPaste } from './paste.js';
import { appSource, savedBlock } from './saved.js';
import './page.css';

function usualPlace(): Place {
  // Place names explain the idea better than numbered nodes do.
  const input = builtIn.find(({ name }) => name === 'flights') ?? builtIn[0];
  return { input, reading: {}, state: defaultViewState() };
}

async function start(): Promise<void> {
  const home = savedBlock === undefined ? usualPlace() : await savedPlace(savedBlock, 'saved');
  const samples: readonly Input[] =
    home.input.name === 'saved' ? [home.input, ...builtIn] : builtIn;
  const store = createStore();
  await connectHistory(store, samples, home);
  connectPaste(store);
  const share = <ShareMenu appSource={appSource} address={location.href.split('#')[0]} />;
  const lesson = isServedByNearwalk() ? 'lesson.html' : undefined;
  render(<App store={store} samples={samples} actions={share} lesson={lesson} />, document.body);
  if (savedBlock === undefined) keepOffline();
}

start();
