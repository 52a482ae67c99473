const files = import.meta.glob<string>('../../../core/listings/*_base?.inc', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export function listing(name: 'bf' | 'kmp' | 'next' | 'nextval', base: 0 | 1): string {
  return files[`../../../core/listings/${name}_base${base}.inc`] ?? '';
}
