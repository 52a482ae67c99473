import { ChuanError } from './error.ts';
import type { Handle } from './text.ts';

/** Guards a handle whose life is in the caller's hands. */
export function closable<H extends Handle>(handle: H, name: string) {
  let closed = false;
  return {
    open(): H {
      if (closed) throw new ChuanError('closed', `The ${name} has been closed.`);
      return handle;
    },
    close(): void {
      if (!closed) handle.delete();
      closed = true;
    },
  };
}
