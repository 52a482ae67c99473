/** Made when needed: a page's first formatter loads locale data, which holds up its start. */
let thousands: Intl.NumberFormat | undefined;

/** Groups the digits of a number from 10,000 up. */
export function figure(value: number): string {
  if (Math.abs(value) < 10_000) return String(value);
  thousands ??= new Intl.NumberFormat('en');
  return thousands.format(value);
}

/** "1 pass", "2 passes". */
export function counted(value: number, one: string, many = `${one}s`): string {
  return `${figure(value)} ${value === 1 ? one : many}`;
}

/** The start of a text that may be too long to quote. */
export function excerpt(text: string, length = 40): string {
  const characters = Array.from(text.slice(0, 2 * length + 1));
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : text;
}

/** "= 50%", or "≈ 33.3%" where it is rounded. */
export function percent(part: number, whole: number): string {
  const tenths = (1000 * part) / whole;
  return `${Number.isInteger(tenths) ? '=' : '≈'} ${Math.round(tenths) / 10}%`;
}

/** A sum's last term: " + 3", " − 3", or nothing for 0. */
export const plus = (constant: number) =>
  constant === 0 ? '' : ` ${constant < 0 ? '−' : '+'} ${Math.abs(constant)}`;
