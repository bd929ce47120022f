// Serves the page from the browser's cache, and looks for a newer one at each visit.

/** What is used of a service worker's world, whose types cannot be loaded beside a page's. */
interface Event {
  request: Request;
  resultingClientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { get(id: string): Promise<{ postMessage(message: string): void } | undefined> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'fetch', listener: (event: Event) => void): void;
};

const PAGE = new URL(location.search.slice(1) || '.', self.registration.scope).href;
const cache = () => caches.open('quinteto');
const withoutIndex = (url: string) => url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');

/** Whether it took the place of another version. */
async function fetchPage(): Promise<boolean> {
  const response = await fetch(PAGE, { cache: 'no-cache' });
  const text = await response.text();
  // A network's login page, or a host's error page, must not be kept as the playground.
  if (!response.ok || !text.includes('<script id="code">')) throw new Error('not the playground');
  const kept = await (await (await cache()).match(PAGE))?.text();
  if (kept === text) return false;
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  await (await cache()).put(PAGE, new Response(text, { headers }));
  return kept !== undefined;
}

async function update(client: string): Promise<void> {
  if (await fetchPage().catch(() => false))
    (await self.clients.get(client))?.postMessage('updated');
}

self.addEventListener('install', (event) =>
  event.waitUntil(fetchPage().then(() => self.skipWaiting())),
);

self.addEventListener('fetch', (event) => {
  const { request, resultingClientId } = event;
  if (request.mode !== 'navigate' || withoutIndex(request.url) !== withoutIndex(PAGE)) return;
  const kept = cache().then((it) => it.match(PAGE));
  event.respondWith(kept.then((it) => it ?? fetch(request)));
  event.waitUntil(kept.then(() => update(resultingClientId)));
});

export {};
