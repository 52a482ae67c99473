// Tables as text for other programs. A view describes its table once, as a sheet.
// It escapes nothing itself: all escaping is done in this folder.
import { runningText, visible } from '../../ui/glyph.ts';
import { asText, quoted } from './csv.ts';
import { withReferences } from './html.ts';

/**
 * A bare string is the page's own wording. What the user typed goes in `typed`, whose spaces are
 * shown as signs unless it is `running` text.
 */
export type Value = string | number | { typed: string; running?: boolean };

export interface Sheet {
  /** Lines above the table. */
  notes: Value[][];
  /** The first row and the first column are headings. */
  rows: Value[][];
}

function spell(value: Value, typed: (text: string) => string, own = (text: string) => text) {
  if (typeof value !== 'object') return own(String(value));
  return typed((value.running ? runningText : visible)(value.typed));
}

function codeSpan(text: string): string {
  if (text === '') return '""';
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

export function toMarkdown({ notes, rows }: Sheet): string {
  // Not backslashes: dialects differ in what they escape, and to MathJax \[ opens a formula.
  const inCell = (text: string) => withReferences(text, /[!-/:-@[-`{-~]/g);
  const [head = [], ...body] = rows.map((row) => row.map((value) => spell(value, inCell)));
  const rule = head.map((_, k) => (k === 0 ? ':--' : ':-:'));
  const table = [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  const lines = notes.map((note) => note.map((value) => spell(value, codeSpan)).join(''));
  return `${[...lines, table].join('\n\n')}\n`;
}

const latexNames: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '|': '\\textbar{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '"': '\\symbol{34}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '␣': '\\textvisiblespace{}',
  '⇥': '$\\rightarrow$',
  '↵': '$\\hookleftarrow$',
  '⟨': '$\\langle$',
  '⟩': '$\\rangle$',
  '−': '$-$',
  '·': '$\\cdot$',
};

function escapeLatex(text: string): string {
  const escaped = Array.from(
    text,
    (character) => latexNames[character] ?? character.replace(/[#$%&_{}]/, '\\$&'),
  );
  // Doubled, these would join into one sign.
  return escaped.join('').replace(/([-,])(?=\1)/g, '$1{}');
}

/** As many as fit across an A4 page. */
const latexColumns = 12;

export function toLatex({ notes, rows }: Sheet): string {
  const cell = (value: Value) =>
    typeof value === 'number' && value < 0
      ? `$${value}$`
      : spell(value, (text) => `\\texttt{${escapeLatex(text)}}`, escapeLatex);
  const blocks = notes.map((note) => note.map(cell).join(''));
  const width = rows[0]?.length ?? 0;
  for (let from = 1; from === 1 || from < width; from += latexColumns) {
    const part = rows.map((row) => [...row.slice(0, 1), ...row.slice(from, from + latexColumns)]);
    blocks.push(
      [
        `\\begin{tabular}{|l|${'c|'.repeat(Math.min(latexColumns, width - from))}}`,
        '\\hline',
        ...part.map((row) => `${row.map(cell).join(' & ')} \\\\ \\hline`),
        '\\end{tabular}',
      ].join('\n'),
    );
  }
  return `${blocks.join('\n\n\\smallskip\n')}\n`;
}

const asIs = (text: string) => text;
const noteText = (note: Value[]) => note.map((value) => spell(value, asIs)).join('');

/** For programs that take plain text only. */
export function toTabbed({ notes, rows }: Sheet): string {
  const cell = (value: Value) => {
    if (typeof value === 'number') return value;
    const text = asText(spell(value, asIs));
    return text.includes('"') ? quoted(text) : text;
  };
  const lines = [...notes.map((note) => [noteText(note)]), ...rows];
  return `${lines.map((row) => row.map(cell).join('\t')).join('\n')}\n`;
}

/** The attributes give a cell the text format in Excel and in LibreOffice. */
export function toHtml({ notes, rows }: Sheet): string {
  const cell = (value: Value) =>
    typeof value === 'number'
      ? `<td align="center">${value}</td>`
      : `<td align="center" style="mso-number-format:'\\@'" sdnum="1033;0;@">${withReferences(spell(value, asIs))}</td>`;
  return [
    '<meta charset="utf-8">',
    ...notes.map((note) => `<p>${withReferences(noteText(note))}</p>`),
    '<table border="1" cellpadding="4" style="border-collapse:collapse">',
    ...rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`),
    '</table>',
  ].join('');
}
