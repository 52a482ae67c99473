// What comes along when a string is pasted from an exercise.
export type Flaw = 'name' | 'quotes' | 'spaces' | 'fullWidth' | 'invisible' | 'spacedOut';

// Anything longer is a document, and scanning it would slow every keystroke.
const longestExercise = 100_000;

const repairs: [Flaw, (text: string) => string][] = [
  ['invisible', (text) => text.replace(/[\u00ad\u200b\u2060\ufeff]/g, '')],
  ['spaces', (text) => text.trim()],
  ['fullWidth', (text) => text.replace(/[０-９Ａ-Ｚａ-ｚ]/g, (wide) => wide.normalize('NFKC'))],
  [
    'name',
    (text) =>
      text.replace(/^(?:主串|目标串|模式串?|子串)?\s*(?:[STP][12]?|txt|pat)\s*[=＝]\s*/i, ''),
  ],
  ['spacedOut', (text) => (/^(?:\w ){3,99}\w$/.test(text) ? text.replaceAll(' ', '') : text)],
];

function unquote(text: string): string | undefined {
  return /^['"`‘’“”＂＇「『]([^'"`‘’“”＂＇「」『』]+)['"`‘’“”＂＇」』][,.;，。；]?$/.exec(
    text,
  )?.[1];
}

/** The text without them, if it has any. Spaces inside quotes are meant, and stay. */
export function cleanUp(text: string): { cleaned: string; flaws: Flaw[] } | undefined {
  if (text.length > longestExercise) return undefined;
  let cleaned = text;
  const flaws: Flaw[] = [];
  for (const [flaw, repair] of repairs) {
    const repaired = repair(cleaned);
    if (repaired !== cleaned) flaws.push(flaw);
    cleaned = repaired;
  }
  const unquoted = unquote(cleaned);
  if (unquoted !== undefined) flaws.push('quotes');
  cleaned = unquoted ?? cleaned;
  return flaws.length > 0 && cleaned !== '' ? { cleaned, flaws } : undefined;
}
