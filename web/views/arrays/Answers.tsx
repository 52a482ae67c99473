import { Card } from '../../ui/Card.tsx';
import { addressText, elementName, type Frame } from './model.ts';
import type { ArrayState } from './state.ts';
import { useWords } from './words.ts';

export const minus = (a: number, b: number) =>
  b === 0 ? `${a}` : `(${a} ${b < 0 ? '+' : '−'} ${Math.abs(b)})`;

export function Answers({ frame, state }: { frame: Frame; state: ArrayState }) {
  const words = useWords();
  const { facts, element, origin, other } = frame;
  const name = elementName(frame.name, element.index);
  const spell = (address: number) => addressText(origin, address);
  const dimensions = facts.bounds.map((_, k) => k);
  if (state.order === 'column') dimensions.reverse();
  // Each index counts the whole blocks of the dimensions that vary faster.
  const terms = dimensions.map((k, place) =>
    [
      minus(element.index[k] ?? 0, facts.bounds[k]?.[0] ?? 0),
      ...(dimensions.length > 4
        ? [facts.strides[k]]
        : dimensions.slice(place + 1).map((faster) => facts.extents[faster])),
    ].join(' × '),
  );
  const sum = terms.join(' + ');
  const fact = (label: string, value: string | number, testId?: string) => (
    <>
      <dt>{label}</dt>
      <dd data-testid={testId}>{value}</dd>
    </>
  );

  return (
    <div class="answers">
      {!frame.flaw && (
        <Card title={words.address}>
          <p class="outcome code" data-testid="outcome" aria-live="polite">
            LOC({name}) = <b>{spell(element.address)}</b>
            {origin.hex && origin.symbol === '' && ` = ${element.address}`}
          </p>
          {frame.asked !== element.address && (
            <p class="verdict">{words.inside(spell(frame.asked), name)}</p>
          )}
          <p>{words.before(element.offset)}</p>
          <p class="sum" data-testid="formula">
            {sum !== `${element.offset}` && <span>{`${sum} = ${element.offset}`}</span>}
            <span>{`${spell(origin.number)} + ${element.offset} × ${state.size} = ${spell(element.address)}`}</span>
          </p>
          {facts.bounds.length > 1 && (
            <>
              <p>{words.otherOrder(state.order)}</p>
              <dl class="facts">
                {fact(words.ownAddress, spell(other.sameIndex.address))}
                {fact(
                  words.sameAddress,
                  elementName(frame.name, other.sameAddress.index),
                  'same-address',
                )}
              </dl>
            </>
          )}
        </Card>
      )}
      <Card title={words.whole}>
        <dl class="facts">
          {fact(
            words.count,
            facts.extents.length > 1
              ? `${facts.extents.join(' × ')} = ${facts.count}`
              : facts.count,
            'elements',
          )}
          {fact(words.totalSize, `${facts.count} × ${state.size} = ${facts.totalSize}`)}
          {facts.bounds.length === 2 && (
            <>
              {fact(words.rowSize, facts.rowSize)}
              {fact(words.columnSize, facts.columnSize)}
              {fact(
                words.crossSize,
                `${facts.rowSize} + ${facts.columnSize} − ${state.size} = ${facts.crossSize}`,
              )}
            </>
          )}
        </dl>
      </Card>
    </div>
  );
}
