import { useEffect, useMemo, useState } from 'preact/hooks';
import { joined } from '#api/files/chunks.ts';
import { type Cases, casesOf } from '#api/virus/cases.ts';
import type { Screened } from './job.ts';

export function casesIn(whole: ArrayBuffer, { poolSize }: Screened): Cases {
  const poolStart = whole.byteLength - poolSize;
  return casesOf(new Int32Array(whole, 0, poolStart / 4), new Uint8Array(whole, poolStart));
}

/** Many cases come as Blobs, and are undefined until those have been read. */
export function useCases(screened: Screened | undefined): Cases | 'unreadable' | undefined {
  const atOnce = useMemo(() => {
    const parts = screened?.parts ?? [];
    const isHere = screened && parts.every((part) => part instanceof Uint8Array);
    return isHere ? casesIn(joined(parts as Uint8Array[]).buffer, screened) : undefined;
  }, [screened]);
  const [read, setRead] = useState<{ of: Screened; cases: Cases | 'unreadable' }>();

  useEffect(() => {
    setRead(undefined);
    if (!screened || atOnce) return;
    let wanted = true;
    new Blob(screened.parts)
      .arrayBuffer()
      .then(
        (whole) => casesIn(whole, screened),
        () => 'unreadable' as const,
      )
      .then((cases) => wanted && setRead({ of: screened, cases }));
    return () => {
      wanted = false;
    };
  }, [screened, atOnce]);

  return atOnce ?? (read?.of === screened ? read?.cases : undefined);
}
