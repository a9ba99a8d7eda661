/** A tab of Chromium, driven by its controls. Where a second click could do harm, it gets one. */
import assert from 'node:assert/strict';
import { drop, keptRecords, readTable, search, showView } from '../../browser/driver.mjs';
import { FILES, NODE_TABLE } from './model.mjs';

/** While `holding` is set, no ranking reaches a worker, so that there is time to cancel it. */
function holdRankings() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (!(window.holding && message.call === 'nearest')) postMessage.call(this, message, ...rest);
  };
}

export class BrowserTab {
  pollMilliseconds = 30;
  #page;
  #faults = [];
  #k = 10;

  static async inNewBrowser(browser, url) {
    const viewport = { width: 1280, height: 720 };
    const context = await browser.newContext({
      reducedMotion: 'reduce',
      viewport,
      serviceWorkers: 'block',
    });
    await context.addInitScript(holdRankings);
    return BrowserTab.#at(context, url, '.keep-warning');
  }

  static async #at(context, url, ready) {
    const tab = new BrowserTab();
    tab.#page = await context.newPage();
    tab.#page.setDefaultTimeout(20_000);
    tab.#page.on('pageerror', (error) => tab.#faults.push(error.message));
    await tab.#page.goto(url);
    await tab.#page.waitForSelector(ready);
    return tab;
  }

  async close() {
    await this.#page.context().close();
    assert.deepEqual(this.#faults, []);
  }

  /** Throws until the tab is at rest. */
  async look() {
    const read = () =>
      this.#page.evaluate(() => {
        const text = (selector) => document.querySelector(selector)?.textContent;
        const address = new URLSearchParams(location.hash.slice(1));
        return {
          line: text('.graph-summary'),
          file: text('.graph-summary bdi'),
          node: text('.headline h2 bdi'),
          measure: document.querySelector('.measure-controls select')?.value,
          caption: text('.workspace .caption') ?? null,
          isOtherRevision: text('.other-revision') !== undefined,
          phase: document.querySelector('.outcome')?.dataset.phase,
          isBusy: document.querySelector('.opening, [data-stale=true]') !== null,
          named: ['title', 'node', 'measure'].map((name) => address.get(name)),
        };
      });
    const [before, rows, after] = [await read(), await readTable(this.#page), await read()];
    assert.deepEqual(before, after);
    const { line, phase, isBusy, named, caption, ...view } = after;
    assert.ok(['done', 'failed', 'cancelled'].includes(phase) && !isBusy);
    assert.deepEqual(named, [view.file, view.node, view.measure]);
    return {
      ...view,
      caption: caption ?? undefined,
      directed: line.includes('as directed'),
      hasTable: line.includes('node table'),
      edits: Number(line.match(/(\d+) edits?\./)?.[1] ?? 0),
      isCancelled: phase === 'cancelled',
      list: rows.map(({ node, score }) => ({ node, score })),
    };
  }

  records = () => keptRecords(this.#page);
  #button = (name) => this.#page.getByRole('button', { name, exact: typeof name === 'string' });

  /** The file may be the one that is open, and then only the status shows that it was read. */
  async #afterReading(act) {
    const seen = await this.#page.evaluateHandle(() => ({
      ended: new Promise((resolve) => {
        let hasBegun = false;
        new MutationObserver(() => {
          if (document.querySelector('.opening')) hasBegun = true;
          else if (hasBegun) resolve();
        }).observe(document.querySelector('main'), { childList: true });
      }),
    }));
    await act();
    await seen.evaluate(({ ended }) => ended);
  }

  open = (name) => this.#afterReading(() => drop(this.#page, name, FILES[name]));
  addNodeTable = () => this.#afterReading(() => drop(this.#page, 'teams.csv', NODE_TABLE));
  ask = (node) => search(this.#page, 'Find a node', node);

  async chooseMeasure(measure) {
    await this.#page.getByRole('combobox', { name: 'Measure', exact: true }).selectOption(measure);
  }

  /** A question that was never asked has no finished answer to come from. */
  async askAndCancel(node) {
    await this.#page.evaluate('window.holding = true');
    await this.#page.getByRole('spinbutton', { name: 'Results' }).fill(`${++this.#k}`);
    await this.#page.keyboard.press('Enter');
    await this.ask(node);
    await this.#page.locator('.outcome').getByRole('button', { name: 'Cancel' }).click();
    await this.#page.evaluate('window.holding = false');
  }

  async edit(action, source, target, weight) {
    if ((await this.#page.locator('.edit-bar').count()) === 0)
      await this.#button('Edit edges').click();
    await search(this.#page, 'Edge from', source);
    await search(this.#page, 'Edge to', target);
    if (weight) await this.#page.getByRole('spinbutton', { name: 'Weight' }).fill(`${weight}`);
    await this.#button(action === 'add' ? 'Add' : 'Cut').dblclick();
  }

  async merge(twins) {
    await showView(this.#page, 'Duplicates');
    const button = this.#button(/^Merge into/);
    const kept = await button.locator('bdi').textContent();
    await button.dblclick();
    await showView(this.#page, 'Nearest');
    return [kept, twins.find((node) => node !== kept)];
  }

  async mark(node) {
    await showView(this.#page, 'Labels');
    await search(this.#page, 'Find a node to mark', node);
    await showView(this.#page, 'Nearest');
  }

  async setDirected(directed) {
    await this.#button(/^How this was read/).click();
    const direction = this.#page.getByLabel('Direction');
    await this.#afterReading(() => direction.selectOption(directed ? 'directed' : 'undirected'));
    await this.#button(/^How this was read/).click();
  }

  async pin(caption) {
    await this.#button('Pin').click();
    await this.#page.getByLabel('Caption').fill(caption);
    await this.#button('Pin this step').dblclick();
  }

  async showSlide(caption) {
    await this.#page.locator(`.trail [title="${caption}"]`).dblclick();
    await this.#page.locator('.workspace .caption').getByText(caption, { exact: true }).waitFor();
    if (await this.#button('Ask again').isVisible()) await this.#button('Ask again').click();
  }

  async undo() {
    await this.#page.locator('.headline h2').focus();
    await this.#page.keyboard.press('Control+z');
  }

  redo = () => this.#button('Redo').click();

  /** Steps over the visits to other views that merging and marking take. */
  async back() {
    do {
      if (!(await this.#page.evaluate('navigation.canGoBack'))) return;
      await this.#page.goBack();
    } while (this.#page.url().includes('view='));
  }

  reload = () => this.#page.reload();
  duplicate = () => BrowserTab.#at(this.#page.context(), this.#page.url(), '.workspace');
  focus = () => this.#page.evaluate(() => dispatchEvent(new Event('focus')));

  async reopen(name) {
    await this.#button('Graphs').click();
    await this.#button(new RegExp(`^${name}`)).dblclick();
    await this.#page.locator('.graph-summary').getByText(name, { exact: true }).waitFor();
  }

  async forget(name) {
    await this.#button('Graphs').click();
    await this.#button(`Forget ${name}`).dblclick();
    await this.#page.locator('.undo').getByText(`Forgot ${name}.`, { exact: true }).waitFor();
    await this.#page.keyboard.press('Escape');
  }
}
