// Draws a file of core/listings/. Those are compiled and tested with the same flags.
interface Line {
  code: string;
  markers: string[];
}

/** Applies `#if [!]FLAG`, `#else` and `#endif`, and splits off the trailing `// @marker`s. */
function linesOf(source: string, flags: Record<string, boolean>): Line[] {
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

export const litLines = ({ source, flags = {}, lit }: Props) =>
  linesOf(source, flags).map(({ code, markers }) => ({
    code,
    isLit: markers.some((marker) => lit.includes(marker)),
  }));

export function Listing(props: Props) {
  return (
    <pre class="listing" translate={false}>
      {litLines(props).map(({ code, isLit }) => {
        const Line = isLit ? 'mark' : 'span';
        return <Line>{`${code}\n`}</Line>;
      })}
    </pre>
  );
}
