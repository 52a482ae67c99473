// What a server tells the person who started it.
import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

export const loopback = '127.0.0.1';
export const everywhere = '0.0.0.0';

const isLoopback = (address: string) => address.startsWith('127.') || address === '::1';

/** IPv4 only, which a class can type. */
function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((each = []) => each)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}

export function announce({ address, port }: AddressInfo, offline: boolean): string[] {
  const urlOf = (host: string) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
  const isEverywhere = [everywhere, '::'].includes(address);
  const lines = [`Chuan is at ${urlOf(isEverywhere ? loopback : address)} (Ctrl+C stops it)`];
  if (isEverywhere) {
    const others = networkAddresses().map((each) => `Others on the network open ${urlOf(each)}`);
    lines.push(...(others.length > 0 ? others : ['This computer is on no network.']));
  }
  if (offline && !isLoopback(address)) {
    lines.push(
      'Over plain HTTP, other devices cannot keep the page offline. They can use "Download this page".',
    );
  }
  return lines;
}
