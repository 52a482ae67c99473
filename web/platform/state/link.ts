// Links to the page, from an address that someone typed.
import { toFragment } from './address.ts';
import type { Params } from './params.ts';

/** Whether it works only on this computer. */
export const isLocal = (address: string) =>
  /^(?:file:|https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?:[:/]|$))/.test(address);

/** `address` is that of index.html, or of its folder. */
export function pageAt(address: string): string {
  const bare = address.trim().replace(/#.*/, '');
  return /(?:^|\/|\.html?)$|\?/.test(bare) ? bare : `${bare}/`;
}

export const linkTo = (page: string, params: Params) =>
  `${page || 'index.html'}#${toFragment(params)}`;
