// Files that a spreadsheet opens.

/** Excel spills a longer cell into the rows below. */
export const longestCell = 32_767;

/** The apostrophe keeps a cell from being a formula. */
export const asText = (text: string) => text.replace(/^[=+\-@']/, "'$&");

export const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** Without the byte-order mark, Excel reads the file in the system's own encoding. */
export function csvFile(rows: Iterable<readonly (string | number)[]>): Blob {
  const cell = (value: string | number) =>
    typeof value === 'number' || value === '' ? value : quoted(asText(value));
  const lines = Array.from(rows, (row) => `${row.map(cell).join(',')}\r\n`);
  return new Blob([`\ufeff${lines.join('')}`], { type: 'text/csv' });
}
