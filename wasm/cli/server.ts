import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';

const INDEX = '/nearwalk.html';

const MEDIA_TYPES = new Map([
  ['gz', 'application/gzip'],
  ['html', 'text/html; charset=utf-8'],
  ['js', 'text/javascript; charset=utf-8'],
  ['wasm', 'application/wasm'],
  ['txt', 'text/plain; charset=utf-8'],
]);

/** One plain name with no folder and nothing to decode, so no request can leave the app's folder. */
const FILE_PATH = /^\/(?<name>[\w-]+\.(?<extension>\w+))$/;

async function findFile(folder: URL, request: IncomingMessage) {
  const [path] = (request.url ?? '').split('?');
  const file = FILE_PATH.exec(path === '/' ? INDEX : path)?.groups;
  const type = file && MEDIA_TYPES.get(file.extension);
  const body = type && (await readFile(new URL(file.name, folder)).catch(() => undefined));
  return body ? { type, body } : undefined;
}

/** Serves the built files in `folder`, as they are at each request. */
export function createAppServer(folder: URL): Server {
  return createServer(async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    const file = await findFile(folder, request);
    if (!file) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    response.writeHead(200, {
      'Content-Type': file.type,
      'Content-Length': file.body.length,
      'Cache-Control': 'no-cache',
      // Tells the page, without a request, that the large samples lie beside it.
      'Server-Timing': 'nearwalk',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(file.body);
  });
}
