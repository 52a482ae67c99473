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

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map((file) => new Request(file, { cache: 'no-cache' })));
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

/** Once the address serves a page without this worker, the stored one would never be renewed. */
async function retireIfUnwanted(fresh: Response): Promise<void> {
  if (!fresh.ok || (await fresh.clone().text()).includes(built.workerName)) return;
  await self.registration.unregister();
  await deleteCaches();
}

async function answer(file: string, fresh: Promise<Response>): Promise<Response> {
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, patience));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  return response && response.status < 500 ? response : ((await stored(file)) ?? fresh);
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
  if (file === page) event.waitUntil(fresh.then(retireIfUnwanted).catch(() => {}));
  event.respondWith(answer(file, fresh));
});

export {};
