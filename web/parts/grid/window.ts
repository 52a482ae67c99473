/** The block of up to `size` numbers in low..high that holds `at`. Picking within it does not move it. */
export function windowAt(at: number, low: number, high: number, size: number): number[] {
  const first = low + Math.floor((at - low) / size) * size;
  return Array.from({ length: Math.min(size, high - first + 1) }, (_, k) => first + k);
}

export const clamp = (value: number, low: number, high: number) =>
  Math.min(Math.max(value, low), high);
