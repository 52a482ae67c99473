// Files that a spreadsheet opens.

/** Excel spills a longer cell into the rows below. */
export const longestCell = 32_767;

/** The apostrophe keeps a cell from being a formula. */
export const asText = (text: string) => text.replace(/^[=+\-@']/, "'$&");

export const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** The lines leave the script's memory a part at a time. */
export async function fileOfLines(lines: Iterable<string>, type: string): Promise<Blob> {
  const partSize = 1 << 14;
  const parts: Blob[] = [];
  let part = '';
  for (const line of lines) {
    part += `${line}\r\n`;
    if (part.length < partSize) continue;
    parts.push(new Blob([part]));
    part = '';
    // The browser takes the parts, and frees them, only between tasks.
    if (parts.length % 128 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob([...parts, part], { type });
}

/** Without the byte-order mark, Excel reads the file in the system's own encoding. */
export async function csvFile(rows: Iterable<readonly (string | number)[]>): Promise<Blob> {
  const cell = (value: string | number) =>
    typeof value === 'number' || value === '' ? value : quoted(asText(value));
  function* lines() {
    for (const row of rows) yield row.map(cell).join(',');
  }
  const type = 'text/csv';
  return new Blob(['\ufeff', await fileOfLines(lines(), type)], { type });
}
