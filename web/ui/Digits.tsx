/** A number whose text is its digits alone, so that it copies cleanly. CSS draws the commas. */
export function Digits({ value }: { value: number }) {
  if (value < 10_000) return String(value);
  return String(value)
    .split(/(?=(?:\d{3})+$)/)
    .map((group) => <span class="digit-group">{group}</span>);
}
