/** A stock Firefox, by WebDriver BiDi. Playwright needs commands that the ESR releases lack. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import WebSocket from 'ws';
import { findFirefox } from '../../scripts/lib/firefox.mjs';
import { scratchFolder } from './scratch.mjs';

const NO_BACKGROUND_TRAFFIC = `
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
`;

/** A new profile would start a home page, spare processes and services that no test looks at. */
const NO_EXTRAS = `
user_pref("browser.startup.page", 0);
user_pref("browser.startup.homepage_override.mstone", "ignore");
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("browser.newtabpage.enabled", false);
user_pref("browser.newtab.preload", false);
user_pref("dom.ipc.processPrelaunch.enabled", false);
user_pref("extensions.webextensions.remote", false);
user_pref("extensions.enabledScopes", 0);
user_pref("extensions.autoDisableScopes", 15);
`;

function addressOf(firefox) {
  let log = '';
  return new Promise((resolve, reject) => {
    firefox.on('close', () => reject(new Error(`Firefox ended: ${log}`)));
    firefox.stderr.on('data', (chunk) => {
      log += chunk;
      const address = log.match(/ws:\S+(?=\s)/);
      if (address) resolve(address[0]);
    });
  });
}

/** Starts it until the test ends. Returns `run(url, script)`: the JSON that a script resolves to. */
export async function startFirefox(test) {
  const profile = dirname(scratchFolder().write('user.js', NO_BACKGROUND_TRAFFIC + NO_EXTRAS));
  const args = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', '0'];
  const firefox = spawn(findFirefox(), args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(firefox, 'close');
  test.after(() => firefox.kill() && ended);
  const socket = new WebSocket(`${await addressOf(firefox)}/session`).on('error', () => {});
  await once(socket, 'open');

  // With no subscription and one command at a time, each message answers the last command.
  async function send(method, params) {
    socket.send(JSON.stringify({ id: 1, method, params }));
    const { result, message } = JSON.parse((await once(socket, 'message'))[0]);
    if (!result || result.exceptionDetails)
      throw new Error(message ?? result.exceptionDetails.text);
    return result;
  }
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });

  return async (url, script) => {
    await send('browsingContext.navigate', { context, url, wait: 'complete' });
    const expression = `(${script})().then(JSON.stringify)`;
    const options = { expression, target: { context }, awaitPromise: true };
    return JSON.parse((await send('script.evaluate', options)).result.value);
  };
}
