const files = import.meta.glob<string>('../../core/listings/**/*.inc', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of a file in core/listings/, which the core or its tests compile. */
export function listingFile(name: string): string {
  const source = files[`../../core/listings/${name}.inc`];
  if (source === undefined) throw new Error(`There is no listing ${name}.`);
  return source;
}
