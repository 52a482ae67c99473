import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { download } from '../../parts/export/download.ts';
import { useWords } from './words/words.ts';

/** In bytes. A denser code is hard to scan from a projector. */
export const longestInQr = 1200;

const pixelsPerModule = 8;

/** A PNG, which chat programs take, with the margin that scanners need. */
function drawn(text: string): HTMLCanvasElement {
  const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: 4 });
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size * pixelsPerModule;
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(pixelsPerModule, pixelsPerModule);
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, size, size);
  pen.fillStyle = 'black';
  for (const [y, row] of data.entries()) {
    for (const [x, isDark] of row.entries()) if (isDark) pen.fillRect(x, y, 1, 1);
  }
  return canvas;
}

export function QrCode({ text, fileName }: { text: string; fileName: string }) {
  const words = useWords().handOut;
  const canvas = useMemo(() => drawn(text), [text]);
  const source = useMemo(() => canvas.toDataURL(), [canvas]);
  return (
    <>
      <img class="qr-code" src={source} alt={words.qr} />
      <div class="options">
        <button type="button" onClick={() => canvas.toBlob((it) => it && download(it, fileName))}>
          {words.saveQr}
        </button>
      </div>
    </>
  );
}
