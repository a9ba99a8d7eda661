/** WebKitGTK's MiniBrowser on a virtual screen, by WebDriver. Playwright needs a build of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../browser/driver.mjs';

/** The driver cannot choose its own port. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts it until the test ends. A selector is CSS, and `run` calls a function in the page. */
export async function startWebKit(test) {
  const port = await freePort();
  const args = ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // A process group of its own, so that the screen and the browser end with the driver.
  const driver = spawn('xvfb-run', args, { stdio: 'ignore', detached: true });
  test.after(() => process.kill(-driver.pid));

  async function send(path, parameters) {
    const request = parameters && { method: 'POST', body: JSON.stringify(parameters) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => send('/status'));
  const { sessionId } = await send('/session', { capabilities: {} });
  const command = (path, parameters) => send(`/session/${sessionId}${path}`, parameters);
  await command('/timeouts', { implicit: 20_000 });
  await command('/window/rect', { width: 1280, height: 800 });

  async function find(selector) {
    const found = await command('/element', { using: 'css selector', value: selector });
    return `/element/${Object.values(found)[0]}`;
  }
  return {
    visit: (url) => command('/url', { url }),
    waitFor: find,
    click: async (selector) => command(`${await find(selector)}/click`, {}),
    type: async (selector, text) => command(`${await find(selector)}/value`, { text }),
    run: (script, ...args) =>
      command('/execute/sync', { script: `return (${script})(...arguments)`, args }),
  };
}
