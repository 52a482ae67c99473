type Decoder = { fromBase64?(base64: string): Uint8Array<ArrayBuffer> };

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  // Newer than the floor, and much faster than a loop that has yet to be optimised.
  const native = (Uint8Array as Decoder).fromBase64?.(base64);
  if (native) return native;
  const decoded = atob(base64);
  const bytes = new Uint8Array(decoded.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = decoded.charCodeAt(k);
  return bytes;
}
