import { CountBars } from '../../parts/algorithms/CountBars.tsx';
import { encodingNames } from '../../parts/files/words.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { useKept } from '../../platform/kept.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Digits } from '../../ui/Digits.tsx';
import { visible } from '../../ui/glyph.ts';
import { Pager, pageAt } from '../../ui/Pager.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import type { Found, SearchInput } from './job.ts';
import { sizeText, speedText, useWords } from './words.ts';

interface Props {
  input: SearchInput;
  found: Found;
}

export function Summary({ input, found }: Props) {
  const words = useWords();
  const { count, bytes, seconds } = found;
  const size = sizeText(bytes) + (found.packed ? words.packed : '');
  const facts = [
    encodingNames[found.encoding],
    words.cost(size, seconds, speedText(bytes, seconds), sizeText(found.memory)),
    ...(found.simd ? [] : [words.scalar]),
  ];
  const whyNone =
    bytes === 0
      ? words.emptyFile
      : input.pattern.includes('\n')
        ? words.lineEnds
        : input.file && words.checkEncoding;
  return (
    <div class="answers">
      <Card title={words.title}>
        <p class="outcome" data-testid="outcome">
          <b>{words.found(count)}</b>
          {count > 1 && <span class="hint">{words.overlapping}</span>}
        </p>
        {count === 0 && whyNone && <p class="hint verdict">{whyNone}</p>}
        <p class="hint">{words.literal}</p>
        <p class="hint" data-testid="cost">
          {facts.join(' · ')}
        </p>
      </Card>
      {input.counts && (
        <Card title={words.comparisons}>
          <CountBars counts={found} />
          <p class="hint">{words.comparisonsHint}</p>
        </Card>
      )}
    </div>
  );
}

/** Running text, in which a plain space reads better than its sign. */
const shown = (text: string) => text.split(' ').map(visible).join(' ');

export function Matches({ input, found, open }: Props & Pick<ViewProps, 'open'>) {
  const words = useWords();
  const { matches, count } = found;
  const [paged, setPaged] = useKept('matches', { found, offset: 0 });
  const page = pageAt(paged.found === found ? paged.offset : 0, matches.length, 10);
  const title = words.list(matches.length, count);
  const { pattern } = input;
  return (
    <Card title={title}>
      <p class="hint">{words.positionsHint}</p>
      <Scroller label={title}>
        <table class="rows matches">
          <thead>
            <tr>
              {words.headings.map((heading, k) => (
                <th key={heading} class={k < 3 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.rows
              .flatMap((row) => matches[row] ?? [])
              .map(({ position, line, column, before, after }) => (
                <tr key={position}>
                  <td class="number">
                    <button
                      type="button"
                      class="quiet"
                      aria-label={words.open(position)}
                      onClick={() =>
                        open('match', { text: before + pattern + after, pattern, all: true })
                      }
                    >
                      <Digits value={position} />
                    </button>
                  </td>
                  <td class="number">
                    <Digits value={line} />
                  </td>
                  <td class="number">
                    <Digits value={column} />
                  </td>
                  <td class="typed context" translate={false}>
                    {shown(before)}
                    <mark>{shown(excerpt(pattern))}</mark>
                    {shown(after)}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      </Scroller>
      <Pager page={page} onMove={(offset) => setPaged({ found, offset })} />
    </Card>
  );
}
