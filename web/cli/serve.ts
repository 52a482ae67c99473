import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Site } from './site.ts';

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.png': 'image/png',
};

const notThisComputer = ['EADDRNOTAVAIL', 'ENOTFOUND', 'EAI_AGAIN'];

/** Returns where it listens, which is on a free port if `port` is busy. */
export async function serveSite(site: Site, host: string, port: number): Promise<AddressInfo> {
  const server = createServer(({ method, url = '/' }, response) => {
    const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
    if (method !== 'GET' && method !== 'HEAD')
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!site.has(name)) response.writeHead(404).end('Not found\n');
    else {
      const type = mediaTypes[extname(name)];
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' });
      response.end(site.get(name));
    }
  });
  const listen = (on: number) => once(server.listen(on, host), 'listening');
  await listen(port).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE') return listen(0);
    if (!notThisComputer.includes(error.code ?? '')) throw error;
    throw new Error(`"${host}" is not an address of this computer. --host alone uses them all.`);
  });
  return server.address() as AddressInfo;
}
