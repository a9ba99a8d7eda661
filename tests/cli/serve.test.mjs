import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { test } from 'node:test';
import { readText } from '../../scripts/lib/files.mjs';
import { nearwalk, startServer } from '../support/cli.mjs';

test('with no arguments it serves the app on loopback, and so does a second copy', async (t) => {
  const addresses = [await startServer(t, []), await startServer(t, [])];
  assert.notEqual(addresses[0].port, addresses[1].port);
  for (const address of addresses) {
    assert.equal(address.hostname, '127.0.0.1');
    const response = await fetch(new URL('/?sample=karate', address));
    assert.equal(response.headers.get('content-type'), 'text/html; charset=utf-8');
    assert.ok((await response.text()) === readText('dist/nearwalk.html'));
  }
});

test('it serves scripts as scripts, and only reads', async (t) => {
  const script = new URL('/browser.js', await startServer(t));
  const { headers } = await fetch(script, { method: 'HEAD' });
  assert.equal(headers.get('content-type'), 'text/javascript; charset=utf-8');
  assert.equal((await fetch(script, { method: 'POST' })).status, 405);
});

test('no path leaves the built folder', async (t) => {
  const { hostname, port } = await startServer(t);
  const outside = 'build/flight-tables.js';
  const escapes = ['/../', '/%2e%2e/', '/..%2f', '/..\\', '//../'].map((up) => up + outside);
  for (const path of [...escapes, '/%', '/types', '/absent.js']) {
    // Unlike fetch, this sends the path as it is.
    const [response] = await once(get({ hostname, port, path }), 'response');
    assert.equal(response.resume().statusCode, 404, path);
  }
});

test('a port that was asked for and is taken is an error', async (t) => {
  const { port } = await startServer(t);
  const { status, stderr } = nearwalk(['serve', '--port', port]);
  assert.equal(status, 2);
  assert.match(stderr, new RegExp(`Port ${port} is taken`));
});
