import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Command, UsageError } from '../command.js';
import { print, warn } from '../output/terminal.js';
import { createAppServer } from '../server.js';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 8734;
const ANY_PORT = 0;

/** Resolves to the error's code if the port cannot be had. */
async function listen(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

export const serve: Command = {
  name: 'serve',
  operands: [],
  description: 'Serves the app to this machine alone. The default.',
  flags: {
    Options: [
      {
        name: 'port',
        short: 'p',
        value: 'N',
        numeric: true,
        description: `0 takes any free port. Default: ${DEFAULT_PORT}, or a free one if that is taken.`,
      },
    ],
  },
  async run({ values }) {
    const port = Number(values.port ?? DEFAULT_PORT);
    if (!Number.isInteger(port) || port < 0 || port > 65535) {
      throw new UsageError(`--port must be a whole number from 0 to 65535, not ${port}.`);
    }
    const server = createAppServer(new URL('.', import.meta.url));
    let failure = await listen(server, port);
    if (failure && values.port === undefined) {
      warn(`Port ${port} is taken, so another is used.`);
      failure = await listen(server, ANY_PORT);
    }
    if (failure) {
      const cause = failure === 'EADDRINUSE' ? 'is taken' : `cannot be used (${failure})`;
      throw new UsageError(`Port ${port} ${cause}. Give another with --port.`);
    }
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    print(`Nearwalk is at ${address}\nPress Ctrl+C to stop.`);
  },
};
