import {
  type BookName,
  bookNames,
  books,
  lpsName,
  type Notation,
  nearestBook,
} from '../../platform/book.ts';
import { useCommonWords } from '../../platform/i18n/common.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { Picker } from '../../ui/controls.tsx';

const zh = {
  books: {
    yan: { name: '严蔚敏、王道（从 1 起）', short: '严蔚敏（从 1 起）' },
    zero: { name: '李春葆、408（从 0 起）', short: '李春葆（从 0 起）' },
    clrs: { name: '算法导论 CLRS（π）', short: '算法导论（π）' },
    lps: { name: 'LeetCode、GeeksforGeeks（LPS）', short: 'LeetCode（LPS）' },
  },
  noBook: (table: string, base: number) => `${table}（从 ${base} 起）`,
};

const en: typeof zh = {
  books: {
    yan: { name: 'Yan Weimin, Wangdao (from 1)', short: 'Book: Yan, from 1' },
    zero: { name: 'Li Chunbao, 408 (from 0)', short: 'Book: Li, from 0' },
    clrs: { name: 'CLRS (π)', short: 'Book: CLRS' },
    lps: { name: 'LeetCode, GeeksforGeeks (LPS)', short: 'Book: LeetCode' },
  },
  noBook: (table, base) => `${table}, from ${base}`,
};

interface Props {
  notation: Notation;
  onChoose(book: BookName): void;
}

/** `base` and `convention` may have made another book of the reader's, or none. */
function bookLike(notation: Notation) {
  const book = nearestBook(notation);
  return books[book].S === notation.S ? book : undefined;
}

export function BookChooser({ notation, onChoose }: Props) {
  const label = useCommonWords().book;
  const words = useTranslated({ zh, en });
  const other = words.noBook(
    notation.convention === 'lps' ? lpsName(notation) : 'next',
    notation.base,
  );
  const shown = bookLike(notation);
  return (
    <Picker short={shown ? words.books[shown].short : other}>
      <select
        aria-label={label}
        title={label}
        value={shown ?? ''}
        onChange={(event) => onChoose(event.currentTarget.value as BookName)}
      >
        {!shown && (
          <option value="" disabled>
            {other}
          </option>
        )}
        {bookNames.map((book) => (
          <option key={book} value={book}>
            {words.books[book].name}
          </option>
        ))}
      </select>
    </Picker>
  );
}
