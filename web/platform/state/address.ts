// Params to and from the address.
import { forget, recall, remember } from './entries.ts';
import type { Params } from './params.ts';

/** Every browser takes an address this long; Firefox's address bar goes blank at 65,536. */
export const maxLinkLength = 64_000;

// Older Safari allows a hundred history changes in thirty seconds, and throws at the next.
const writeInterval = 320;
const retryInterval = 1000;
/** Enough to outlast those thirty seconds. A sandboxed frame may never have a history. */
const mostRetries = 40;
// Writing a long address takes milliseconds, which should not delay the keystroke's frame.
const afterPaint = 60;

// UTF-8 cannot spell a lone surrogate, so it is written as %uXXXX.
function encode(value: string): string {
  return value
    .split(/(\p{Surrogate})/u)
    .map((part, k) =>
      k % 2 === 1
        ? `%u${part.charCodeAt(0).toString(16).toUpperCase()}`
        : encodeURIComponent(part)
            // Markdown and chat programs end a link at these.
            .replace(
              /[!'()*]|[._~]$/g,
              (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
            ),
    )
    .join('');
}

export function decode(value: string): string {
  return value
    .split(/%u(d[89a-f][\da-f]{2})/i)
    .map((part, k) =>
      k % 2 === 1
        ? String.fromCharCode(Number.parseInt(part, 16))
        : (new URLSearchParams(`v=${part}`).get('v') ?? ''),
    )
    .join('');
}

function pairsIn(query: string): [name: string, value: string][] {
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const at = pair.indexOf('=');
      return at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)];
    });
}

export function toFragment(params: Params): string {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${encode(value)}`)
    .join('&');
}

export function fitsInLink(params: Params): boolean {
  const isShort = (value: string) => value.length <= maxLinkLength;
  return Object.values(params).every(isShort) && isShort(toFragment(params));
}

const frameNames = ['view', 'lang', 'theme', 'book', 'embed', 'panels'];

interface Write {
  method: 'replaceState' | 'pushState';
  params: Params;
  names: readonly string[];
}

/** The writes not yet made, in order. */
let waiting: Write[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let lastWrite = -writeInterval;

/** The key of the history entry that is shown. */
let entry = '';
const newKey = () => String(Math.random());

/** Whether Back or Forward led to an entry that was shown before, and not a link to a new one. */
export const isKnownEntry = () => typeof history.state === 'string';

function enterEntry(): void {
  // The entry that was left can no longer be written to.
  const unwritten = waiting.every(({ method }) => method === 'replaceState') && waiting.at(-1);
  if (unwritten) remember(entry, unwritten.params, !fitsInLink(unwritten.params));
  waiting = [];
  entry = isKnownEntry() ? history.state : newKey();
  try {
    if (parent === window && !isKnownEntry()) history.replaceState(entry, '');
  } catch {
    // The first write that is allowed gives it its key.
  }
}

/** Reads `?` and then `#`, which wins. Call it whenever another history entry is shown. */
export function readAddress(names: readonly string[]): Params {
  enterEntry();
  const kept = recall(entry);
  if (kept) return kept;
  const pairs = [location.search, location.hash].flatMap((part) =>
    pairsIn(part.replace(/^#?\??/, '')),
  );
  return Object.fromEntries(
    pairs.filter(([name]) => names.includes(name)).map(([name, value]) => [name, decode(value)]),
  );
}

/** This page's address for `params`. What else stands after `?` belongs to the server, and stays. */
export function addressFor(params: Params, names: readonly string[]): string {
  const address = new URL(location.href);
  address.search = address.search
    .slice(1)
    .split('&')
    .filter((pair) => !names.includes(pair.split('=')[0] ?? ''))
    .join('&');
  address.hash = toFragment(params);
  return address.href;
}

/** Leaves the input out if it does not fit: half of it would show another problem. */
function write({ method, params, names }: Write): void {
  const key = method === 'replaceState' ? entry : newKey();
  const fits = fitsInLink(params);
  const frame = Object.entries(params).filter(([name]) => frameNames.includes(name));
  history[method](key, '', addressFor(fits ? params : Object.fromEntries(frame), names));
  entry = key;
  if (fits) forget(key);
  else remember(key, params, true);
}

function writeWaiting(retries = mostRetries): void {
  clearTimeout(timer);
  try {
    for (; waiting[0]; waiting.shift()) {
      lastWrite = performance.now();
      write(waiting[0]);
    }
  } catch {
    if (retries > 0) timer = setTimeout(() => writeWaiting(retries - 1), retryInterval);
  }
}

export function writeAddressSoon(params: Params, names: readonly string[]): void {
  if (waiting.at(-1)?.method === 'replaceState') waiting.pop();
  waiting.push({ method: 'replaceState', params, names });
  clearTimeout(timer);
  const wait = Math.max(lastWrite + writeInterval - performance.now(), afterPaint);
  timer = setTimeout(() => writeWaiting(), wait);
}

/** Leaves `params` behind for the Back button. A frame's history is its host's, and is left alone. */
export function startNewEntry(params: Params, names: readonly string[]): void {
  if (window.parent !== window) return;
  writeAddressSoon(params, names);
  waiting.push({ method: 'pushState', params, names });
  writeWaiting();
}
