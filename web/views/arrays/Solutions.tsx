import type { Solution, SolvedPuzzle } from '#api/arrays/exercises.ts';
import { addressText } from '../../parts/grid/address.ts';
import { useGridWords } from '../../parts/grid/words.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import { elementName } from './model.ts';
import { stepsText } from './steps.ts';
import { useWords } from './words.ts';

interface Props {
  found: SolvedPuzzle;
  /** Whether these were to be found. */
  seeksSize: boolean;
  seeksOrder: boolean;
}

const soughtExtent = ({ extents, sought }: Solution) => extents[sought] ?? null;

function Table({ found, seeksSize, seeksOrder }: Props) {
  const words = useWords().known;
  const gridWords = useGridWords();
  const { solutions, notation, asked, name } = found;
  const spell = (address: number | null) =>
    address === null ? null : addressText(notation, address);
  const candidates: [string, boolean, (solution: Solution) => string | number | null][] = [
    [gridWords.order, seeksOrder, (it) => gridWords.orders[it.order]],
    ['L', seeksSize, (it) => it.size],
    ['n', true, soughtExtent],
    [gridWords.origin, true, (it) => spell(it.origin)],
    [`LOC(${elementName(name, asked ?? [])})`, true, (it) => spell(it.address)],
  ];
  const columns = candidates.filter(
    ([, wanted, of]) => wanted && solutions.some((it) => of(it) !== null),
  );
  return (
    <Scroller label={words.table}>
      <table class="rows solutions" data-testid="solutions">
        <thead>
          <tr>
            {columns.map(([heading]) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {solutions.map((solution) => (
            <tr>
              {columns.map(([heading, , of]) => (
                <td key={heading}>{of(solution) ?? words.open}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** With the working of the first. */
export function Solutions(props: Props & { first: Solution }) {
  const { found, first, seeksSize, seeksOrder } = props;
  const words = useWords().known;
  const gridWords = useGridWords();
  const { clues, asked, lows, count, notation } = found;
  const [known = { index: [], address: 0 }, second] = clues;
  const spell = (address: number) => addressText(notation, address);
  const extent = soughtExtent(first);
  const seeksExtent = first.sought >= 0;
  const sum = (index: number[], n: number | null, size: number | null) => {
    const steps = stepsText(known.index, index, first.order, (faster) =>
      faster.map((k) => (k === first.sought ? (n ?? 'n') : (first.extents[k] ?? 'n'))),
    );
    return `${spell(known.address)} + ${index.length > 1 ? `(${steps})` : steps} × ${size ?? 'L'}`;
  };
  const located = (label: string, index: number[], address: number, isCertain: boolean) => (
    <span>
      {`${label} = `}
      {address !== known.address && `${sum(index, extent, first.size)} = `}
      {isCertain ? <b>{spell(address)}</b> : spell(address)}
    </span>
  );
  const letters = [
    seeksExtent &&
      words.letExtent(
        seeksOrder && count > 1 ? 'either' : first.order,
        first.sought + 1,
        lows.length,
      ),
    seeksSize && words.letSize,
  ].filter((it) => it !== false);

  return (
    <>
      {found.assumesVector && <p>{words.assumesVector(elementName(found.name, [0]))}</p>}
      {!seeksOrder && lows.length > 1 && <p>{words.givenOrder + gridWords.orders[first.order]}</p>}
      {count === 1 && seeksOrder && lows.length > 1 && (
        <p>
          {words.onlyOrder}
          <b>{gridWords.orders[first.order]}</b>
        </p>
      )}
      {letters.length > 0 && <p>{words.suppose(letters)}</p>}
      {second && (
        <p class="sum">
          <span>{`${sum(second.index, null, seeksSize ? null : first.size)} = ${spell(second.address)}`}</span>
        </p>
      )}
      {count > 1 && (
        <>
          <p class="verdict">
            {words.several(count, found.solutions.length)}
            {asked && (found.address === null ? words.undecided : words.agreed)}
            {found.address === null && words.narrow}
          </p>
          <Table {...props} />
          <p>
            {words.firstOfThem(
              [
                seeksOrder && gridWords.orders[first.order],
                seeksSize && first.size !== null && `L = ${first.size}`,
              ].filter((it) => it !== false),
            )}
          </p>
        </>
      )}
      <p class="sum">
        {count === 1 && seeksSize && first.size !== null && <b>{`L = ${first.size}`}</b>}
        {extent !== null && <b>{`n = ${extent}`}</b>}
        {first.origin !== null &&
          located(gridWords.origin, lows as number[], first.origin, count === 1)}
        {asked &&
          first.address !== null &&
          located(
            `LOC(${elementName(found.name, asked)})`,
            asked,
            first.address,
            found.address !== null,
          )}
      </p>
      {!asked && lows.includes(null) && <p>{words.needsQuestion}</p>}
      {((seeksExtent && extent === null) || first.size === null) && (
        <p class="verdict">
          {first.size === null && words.anySize}
          {seeksExtent && extent === null && words.anyExtent(first.leastExtent)}
          {count === 1 && asked && found.address === null && words.undecided}
        </p>
      )}
    </>
  );
}
