/** Writes to the browser's history no faster than Safari allows, which is 100 times in 30 s. */

export interface HistoryWriter {
  write(state: object, address: string, isNewEntry: boolean): void;
  /** Drops what has not been written yet, as another entry has become the current one. */
  cancel(): void;
}

const WINDOW_MILLISECONDS = 30_000;
/** So many go at once. Later ones go one to an interval, which makes at most 90 in all. */
const MOST_AT_ONCE = 50;
const INTERVAL_MILLISECONDS = 750;

export function createHistoryWriter(history: History, onWritten: () => void): HistoryWriter {
  let waiting: { state: object; address: string; isNewEntry: boolean } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let times: number[] = [];
  let refusals = 0;

  function flush(): void {
    timer = undefined;
    if (!waiting) return;
    try {
      history[waiting.isNewEntry ? 'pushState' : 'replaceState'](
        waiting.state,
        '',
        waiting.address,
      );
    } catch {
      // Some sandboxed frames always refuse. The page works without its history.
      timer = setTimeout(flush, INTERVAL_MILLISECONDS * 2 ** Math.min(refusals++, 6));
      return;
    }
    [waiting, refusals] = [undefined, 0];
    times.push(performance.now());
    onWritten();
  }

  return {
    write(state, address, isNewEntry) {
      waiting = { state, address, isNewEntry: isNewEntry || waiting?.isNewEntry === true };
      times = times.filter((time) => time > performance.now() - WINDOW_MILLISECONDS);
      if (timer !== undefined) return;
      if (times.length < MOST_AT_ONCE) flush();
      else timer = setTimeout(flush, INTERVAL_MILLISECONDS);
    },
    cancel() {
      waiting = undefined;
    },
  };
}
