import { useContext } from 'preact/hooks';
import { slideFormula } from '../../parts/figure/notation.tsx';
import { character, Quoted } from '../../ui/Character.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { NotationContext } from '../notation.ts';
import { useTableWords } from './table-words.tsx';
import type { Derivation as Facts, Overlap, Stretch, TableColumn } from './tables.ts';

const listUpTo = 8;

const cells = (stretch: Stretch, kind: string) =>
  stretch.map((cell) => (
    <td>{cell ? <span class={`cell ${kind}`}>{character(cell.character)}</span> : '…'}</td>
  ));

const ruler = (stretch: Stretch) => stretch.map((cell) => <td>{cell?.j}</td>);

function OverlapFigure({ overlap: { beforeSuffix, suffix, prefix } }: { overlap: Overlap }) {
  const words = useTableWords().derivation;
  return (
    <Scroller label={words.figure}>
      <table class="overlap" translate={false}>
        <tbody>
          <tr class="ruler">
            <td colSpan={beforeSuffix.length + 1} />
            {ruler(prefix)}
          </tr>
          <tr>
            <th scope="row">{words.prefix}</th>
            <td colSpan={beforeSuffix.length} />
            {cells(prefix, 'equal')}
          </tr>
          <tr>
            <th scope="row">{words.suffix}</th>
            {cells(beforeSuffix, 'untested')}
            {cells(suffix, 'equal')}
          </tr>
          <tr class="ruler">
            <td />
            {ruler([...beforeSuffix, ...suffix])}
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}

/** Every proper prefix over the suffix of the same length, as one lists them on paper. */
function Candidates({ overlap: { beforeSuffix, suffix, border } }: { overlap: Overlap }) {
  const words = useTableWords().derivation;
  const whole = [...beforeSuffix, ...suffix].map((cell) => cell?.character ?? '');
  const lengths = whole.slice(1).map((_, k) => k + 1);
  const row = (name: string, take: (length: number) => string[]) => (
    <tr>
      <th scope="row">{name}</th>
      {lengths.map((length) => (
        <td key={length} class={length === border ? 'longest' : undefined}>
          <Quoted text={take(length)} />
        </td>
      ))}
    </tr>
  );
  return (
    <Scroller label={words.candidates}>
      <table class="candidates" translate={false}>
        <tbody>
          {row(words.prefixes, (length) => whole.slice(0, length))}
          {row(words.suffixes, (length) => whole.slice(-length))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Against({ column, target }: Record<'column' | 'target', TableColumn>) {
  const { T } = useContext(NotationContext);
  return (
    <p class="against" translate={false}>
      {`${T}[${column.j}]`} <span class="cell">{character(column.character)}</span>
      <b>{column.inherited ? '=' : '≠'}</b>
      <span class="cell">{character(target.character)}</span>
      {` ${T}[next[${column.j}]] = ${T}[${target.j}]`}
    </p>
  );
}

interface Props {
  derivation: Facts;
  base: 0 | 1;
}

function HandMethod({ derivation, base }: Props) {
  const words = useTableWords().derivation;
  const { column, target, overlap } = derivation;
  const row = derivation.row.source;
  if (row !== 'lps' && !target) return <p>{words.firstEntry(row, column)}</p>;
  if (row === 'nextval' && target) {
    return (
      <>
        <p>{words.nextvalQuestion(column)}</p>
        <Against column={column} target={target} />
        <p>{column.inherited ? words.nextvalInherits(column) : words.nextvalKeeps(column)}</p>
      </>
    );
  }
  return (
    <>
      <p>{words.lookAt(row, column.j, base, base + overlap.length - 1)}</p>
      {overlap.length > 1 && overlap.length <= listUpTo && <Candidates overlap={overlap} />}
      {overlap.border > 0 && <OverlapFigure overlap={overlap} />}
      <p>
        {words.border(overlap)}
        {row === 'lps' ? words.lpsIs(column) : words.nextIs(column, overlap.border)}
      </p>
    </>
  );
}

export function Derivation(props: Props) {
  const words = useTableWords().derivation;
  const { row, column } = props.derivation;
  return (
    <>
      <HandMethod {...props} />
      {row.onRequest === 'minus-one' && <p>{words.minusOne(column)}</p>}
      {row.onRequest === 'slide' && (
        <p>{words.slide(slideFormula(column.j, column[row.source], column[row.field]))}</p>
      )}
    </>
  );
}
