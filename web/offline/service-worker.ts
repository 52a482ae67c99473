// Keeps the page for when its server cannot be reached. The server comes first, so that nobody who is
// online sees an old version.
declare const self: ServiceWorkerGlobalScope;
/** From toolchain/offline.js. A new version changes this script, which makes browsers install it. */
declare const built: { version: string; files: string[]; workerName: string };

/** A network that has not answered by now may never. */
const patience = 3000;

const { scope } = self.registration;
const page = `${scope}index.html`;
const files = built.files.map((name) => scope + name);
// An origin's caches are shared with the rest of its site, and with other copies of this page.
const cachePrefix = `chuan ${scope} `;
const cacheName = cachePrefix + built.version;

/** toolchain/page.js writes this after the app and its core, so a page that has it came whole. */
const lastPart = 'id="around-app"';

/** A host under maintenance may answer any address with a page of its own, and with status 200. */
async function kindOf(response: Response): Promise<'whole' | 'plain' | 'cut' | 'foreign'> {
  const text = await response.clone().text();
  const namesWorker = text.includes(built.workerName);
  if (text.includes(lastPart)) return namesWorker ? 'whole' : 'plain';
  return namesWorker ? 'cut' : 'foreign';
}

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map((file) => new Request(file, { cache: 'no-cache' })));
  const kept = await stored(page);
  // This version then does not install, and the one before it stays.
  if (!kept || (await kindOf(kept)) !== 'whole') throw new Error('The server sent another page.');
}

async function stored(file: string): Promise<Response | undefined> {
  const response = await caches.match(file, { cacheName, ignoreVary: true });
  // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
  return response && new Response(response.body, response);
}

async function deleteCaches(except?: string): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== except) await caches.delete(name);
  }
}

/** Once the address serves the page without this worker, the stored one would never be renewed. */
async function retire(): Promise<void> {
  await self.registration.unregister();
  await deleteCaches();
}

/** Waits for the whole body, since a server may stall after its headers. */
async function isUsable(file: string, response: Response): Promise<boolean> {
  const kind = await kindOf(response);
  if (file !== page) return response.status < 500;
  if (response.ok && kind === 'plain') await retire();
  return response.status < 500 && kind !== 'cut';
}

async function answer(
  file: string,
  fresh: Promise<Response>,
  usable: Promise<boolean>,
): Promise<Response> {
  const late = new Promise<false>((resolve) => setTimeout(resolve, patience, false));
  return (await Promise.race([usable, late])) ? fresh : ((await stored(file)) ?? fresh);
}

self.addEventListener('install', (event) => {
  event.waitUntil(store().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(deleteCaches(cacheName).then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const file = origin + pathname === scope ? page : origin + pathname;
  if (event.request.method !== 'GET' || !files.includes(file)) return;
  const fresh = fetch(event.request);
  const usable = fresh.then((response) => isUsable(file, response)).catch(() => false);
  event.waitUntil(usable);
  event.respondWith(answer(file, fresh, usable));
});

export {};
