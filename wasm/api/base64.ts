export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const decoded = atob(base64);
  const bytes = new Uint8Array(decoded.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = decoded.charCodeAt(k);
  return bytes;
}
