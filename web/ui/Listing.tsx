// Draws a file of core/listings/. Those are compiled and tested with the same flags.
interface Line {
  code: string;
  markers: string[];
}

/** Applies `#if [!]FLAG`, `#else` and `#endif`, and splits off the trailing `// @marker`s. */
export function linesOf(source: string, flags: Record<string, boolean>): Line[] {
  const lines: Line[] = [];
  const conditions: boolean[] = [];
  for (const line of source.trimEnd().split(/\r?\n/)) {
    const [, negated, flag] = /^#if (!?)(\w+)/.exec(line) ?? [];
    if (flag) conditions.push(Boolean(flags[flag]) !== Boolean(negated));
    else if (line === '#else') conditions.push(!conditions.pop());
    else if (line === '#endif') conditions.pop();
    else if (conditions.every(Boolean)) {
      const [code = '', ...markers] = line.split(/ (?:\/\/ )?@/);
      lines.push({ code, markers });
    }
  }
  return lines;
}

interface Props {
  source: string;
  flags?: Record<string, boolean>;
  /** The markers of the lines that ran. */
  lit: readonly string[];
}

export function Listing({ source, flags = {}, lit }: Props) {
  return (
    <pre class="listing" translate={false}>
      {linesOf(source, flags).map(({ code, markers }) => {
        const Line = markers.some((marker) => lit.includes(marker)) ? 'mark' : 'span';
        return <Line>{`${code}\n`}</Line>;
      })}
    </pre>
  );
}
