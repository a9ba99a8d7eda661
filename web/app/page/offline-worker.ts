/**
 * The service worker: the network first, so that the app is never out of date, and else the last
 * copy. It keeps only the app and what the app fetches, as other pages may share its scope.
 */

/** TypeScript cannot have the worker's library beside the DOM's. */
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const app = worker.registration.scope;
const bare = (address: string) => address.replace(/[?#].*/, '');
const openCache = () => caches.open(`nearwalk ${app}`);

async function answer(event: WorkerEvent): Promise<Response> {
  const key = bare(event.request.url);
  try {
    const response = await fetch(event.request);
    const copy = response.status === 200 && response.clone();
    if (copy) event.waitUntil(openCache().then((cache) => cache.put(key, copy)));
    return response;
  } catch {
    return (await (await openCache()).match(key)) ?? Response.error();
  }
}

worker.addEventListener('install', (event) => {
  event.waitUntil(openCache().then((cache) => cache.add(app).then(() => worker.skipWaiting())));
});
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('fetch', (event) => {
  const { url, referrer, method, mode } = event.request;
  const isOurs = bare(mode === 'navigate' ? url : referrer) === app;
  if (method === 'GET' && isOurs) event.respondWith(answer(event));
});

export {};
