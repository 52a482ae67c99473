import { CountBars } from '../../algorithms/CountBars.tsx';
import { encodingNames } from '../../parts/files/words.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { useKept } from '../../platform/kept.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Digits } from '../../ui/Digits.tsx';
import { runningText, visible } from '../../ui/glyph.ts';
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
      : !(found.fasta || found.foreign) &&
        (input.pattern.includes('\n') ? words.lineEnds : input.file && words.checkEncoding);
  return (
    <div class="answers">
      <Card title={words.title}>
        <p class="searched" data-testid="searched">
          {words.searched(
            runningText(excerpt(input.pattern)),
            input.file
              ? words.inFile(input.file.name)
              : words.inSample(words.samples[input.sample]),
          )}
        </p>
        <p class="outcome" data-testid="outcome">
          <b>{words.found(count)}</b>
          {count > 1 && <span class="hint">{words.overlapping}</span>}
        </p>
        {count === 0 &&
          bytes > 0 &&
          input.file &&
          !found.ignoredCase &&
          /[a-z]/i.test(input.pattern) && <p class="hint verdict">{words.checkCase}</p>}
        {count === 0 && whyNone && <p class="hint verdict">{whyNone}</p>}
        <p class="hint">
          {words.letterCase(found.ignoredCase) + (found.fasta ? words.joined : words.literal)}
        </p>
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

export function Matches({ input, found, open }: Props & Pick<ViewProps, 'open'>) {
  const words = useWords();
  const { headings } = words;
  const { matches, count, fasta } = found;
  const [paged, setPaged] = useKept('matches', { found, offset: 0 });
  const page = pageAt(paged.found === found ? paged.offset : 0, matches.length, 10);
  const title = words.list(matches.length, count);
  const { pattern } = input;
  // The match view tells cases apart, and must find the same matches.
  const asCompared = (text: string) =>
    found.ignoredCase ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
  return (
    <Card title={title}>
      <p class="hint">{words.positionsHint(Boolean(fasta))}</p>
      <Scroller label={title}>
        <table class="rows matches">
          <thead>
            <tr>
              {fasta && <th>{headings.record}</th>}
              <th class="number">{headings.position}</th>
              <th class="number">{headings.line}</th>
              {!fasta && <th class="number">{headings.column}</th>}
              <th>{headings.context}</th>
            </tr>
          </thead>
          <tbody>
            {page.rows
              .flatMap((row) => matches[row] ?? [])
              .map(({ record, position, line, column, before, text, after }) => (
                <tr key={`${line}:${column}`}>
                  {fasta && (
                    <td class="record" translate={false}>
                      {visible(record ?? '')}
                    </td>
                  )}
                  <td class="number">
                    <button
                      type="button"
                      class="quiet"
                      aria-label={words.open(position)}
                      onClick={() =>
                        open('match', {
                          text: asCompared(before + pattern + after),
                          pattern: asCompared(pattern),
                          all: true,
                        })
                      }
                    >
                      <Digits value={position} />
                    </button>
                  </td>
                  <td class="number">
                    <Digits value={line} />
                  </td>
                  {!fasta && (
                    <td class="number">
                      <Digits value={column} />
                    </td>
                  )}
                  <td class="typed context" translate={false}>
                    {runningText(before)}
                    <mark>{runningText(excerpt(text))}</mark>
                    {runningText(after)}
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
