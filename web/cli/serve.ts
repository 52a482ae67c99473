import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readSiteFile, siteFiles } from './site.ts';

/** Returns the port in use, which is a free one if `port` is busy. */
export async function serveSite(port: number): Promise<number> {
  const contents = new Map(Array.from(siteFiles.keys(), (name) => [name, readSiteFile(name)]));
  const server = createServer(({ method, url = '/' }, response) => {
    const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
    if (method !== 'GET' && method !== 'HEAD')
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!contents.has(name)) response.writeHead(404).end('Not found\n');
    else {
      const type = `${siteFiles.get(name)}; charset=utf-8`;
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' });
      response.end(contents.get(name));
    }
  });
  const listen = (on: number) => once(server.listen(on, '127.0.0.1'), 'listening');
  await listen(port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return listen(0);
  });
  return (server.address() as AddressInfo).port;
}
