import { test } from 'node:test';
import { checkProperty } from '../support/seed.mjs';
import { FIRST_ADDRESS, noWorkIsLost } from './support/model.mjs';
import { StoreTab } from './support/store-tab.mjs';

test('no sequence of actions loses work, changes a slide, or parts a list from its heading', () =>
  checkProperty(
    noWorkIsLost(() => StoreTab.inNewBrowser(FIRST_ADDRESS), 40),
    { runs: 20 },
  ));
