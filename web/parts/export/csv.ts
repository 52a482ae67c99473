// Files that a spreadsheet opens.

/** Excel spills a longer cell into the rows below. */
export const longestCell = 32_767;

/** The apostrophe keeps a cell from being a formula. */
export const asText = (text: string) => text.replace(/^[=+\-@']/, "'$&");

export const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** The lines leave the script's memory a part at a time, so a file of any size takes little of it. */
export function fileOfLines(lines: Iterable<string>, type: string): Blob {
  const partSize = 1 << 16;
  const parts: Blob[] = [];
  let part = '';
  for (const line of lines) {
    part += `${line}\r\n`;
    if (part.length < partSize) continue;
    parts.push(new Blob([part]));
    part = '';
  }
  return new Blob([...parts, part], { type });
}

/** Without the byte-order mark, Excel reads the file in the system's own encoding. */
export function csvFile(rows: Iterable<readonly (string | number)[]>): Blob {
  const cell = (value: string | number) =>
    typeof value === 'number' || value === '' ? value : quoted(asText(value));
  function* lines() {
    for (const row of rows) yield row.map(cell).join(',');
  }
  const type = 'text/csv';
  return new Blob(['\ufeff', fileOfLines(lines(), type)], { type });
}
