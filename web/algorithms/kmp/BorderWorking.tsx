import { Quoted } from '../../ui/Character.tsx';
import { useBorderWords } from './border-words.tsx';
import type { Borders, Excerpt } from './borders.ts';
import { useTableWords } from './table-words.tsx';

const quoted = ({ start, end }: Excerpt) => (
  <span class="excerpt" dir="ltr">
    <Quoted text={start} />
    {end && ['…', <Quoted text={end} />]}
  </span>
);

function Links({ links }: Pick<Borders, 'links'>) {
  const words = useBorderWords();
  const headings = ['j', useTableWords().tables.rows.lps, words.border];
  return (
    <table class="border-links" translate={false}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {links.map((link) => (
          <tr>
            <td>{link?.j ?? '⋮'}</td>
            <td>{link?.length ?? '⋮'}</td>
            <td>{link && (link.length > 0 ? quoted(link.border) : words.none)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `name` is what the string is called: T, or a stretch of it. */
export function BorderWorking({ borders, name }: { borders: Borders; name: string }) {
  const words = useBorderWords();
  const { links, pieces, repeats } = borders;
  const [piece] = pieces;
  return (
    <>
      <p>{words.lengths(borders, name)}</p>
      {links.length > 1 && <p class="hint">{words.method}</p>}
      <Links links={links} />
      <p>{words.period(borders)}</p>
      <p class="pieces" dir="ltr" translate={false}>
        {pieces.map((it, k) => [k > 0 && <span class="cut">|</span>, it ? quoted(it) : '…'])}
      </p>
      <p>
        {repeats > 1 && piece
          ? words.power(borders, name, quoted(piece))
          : words.noPower(borders, name)}
      </p>
    </>
  );
}
