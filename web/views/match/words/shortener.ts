export function shortener(language: string): (value: number) => string {
  // Made when needed: a page's first formatter loads locale data, which holds up its start.
  let compact: Intl.NumberFormat | undefined;
  return (value) => {
    if (Number.isInteger(value) && value < 1000) return String(value);
    compact ??= new Intl.NumberFormat(language, { notation: 'compact', useGrouping: false });
    return compact.format(value);
  };
}
