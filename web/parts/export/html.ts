const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Writes each of `special` as a character reference, which HTML and Markdown read alike. */
export function withReferences(text: string, special = /[&<>"]/g): string {
  return text.replace(special, (character) => named[character] ?? `&#${character.charCodeAt(0)};`);
}
