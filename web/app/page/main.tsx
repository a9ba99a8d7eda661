/** The stand-alone page. Only this folder knows about the window, its address and its history. */

import { render } from 'preact';
import type { Input } from '../../document/input.js';
import { onUndoKey } from '../../workspace/undo-keys.js';
import { App } from '../App.js';
import { GraphsMenu } from '../keep/GraphsMenu.js';
import { KeepNotes } from '../keep/KeepNotes.js';
import { ShareMenu } from '../share/ShareMenu.js';
import { readSavedPage } from '../share/shared.js';
import { connect } from './connect.js';
import { offeredSamples as builtIn, isServedByNearwalk, usualHome } from './offered-samples.js';
import { keepOffline } from './offline.js';
import { connectPaste } from './paste.js';
import { appSource, savedBlock } from './saved.js';
import './page.css';

function nameTab(title: string): void {
  document.title = `${title} · Nearwalk`;
}

async function start(): Promise<void> {
  const home = savedBlock === undefined ? usualHome() : await readSavedPage(savedBlock, 'saved');
  // A saved page's own graph comes first, or stands in for the sample that it is made of.
  const offered = builtIn.map((sample) => (sample.name === home.input.name ? home.input : sample));
  const samples: readonly Input[] =
    home.input.name === 'saved' ? [home.input, ...offered] : offered;
  const { store, keeper, awaited } = connect(window, samples, home);
  addEventListener('keydown', (event) => onUndoKey(store.history, event));
  connectPaste(store);
  const actions = (
    <>
      <GraphsMenu keeper={keeper} samples={samples} />
      <ShareMenu appSource={appSource} address={location.href.split('#')[0]} />
    </>
  );
  const notes = <KeepNotes keeper={keeper} awaited={awaited} />;
  const lesson = isServedByNearwalk() ? 'lesson.html' : undefined;
  render(<App {...{ store, actions, notes, lesson }} onTitle={nameTab} />, document.body);
  if (savedBlock === undefined) keepOffline();
}

start();
