import { type BookName, bookNames, books, type Notation } from '../../../platform/book.ts';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import { Picker } from '../../../ui/controls.tsx';
import { useWords } from '../words/words.ts';

interface Props {
  notation: Notation;
  onChoose(book: BookName): void;
}

/** `base` and `convention` may have made another book of the reader's, or none. */
const bookLike = ({ base, convention, S }: Notation) =>
  Object.values(books).find((it) => it.base === base && it.convention === convention && it.S === S)
    ?.book;

export function BookChooser({ notation, onChoose }: Props) {
  const label = useCommonWords().book;
  const words = useWords().inputs;
  const shown = bookLike(notation);
  return (
    <Picker short={shown ? words.books[shown].short : words.noBook}>
      <select
        aria-label={label}
        title={label}
        value={shown ?? ''}
        onChange={(event) => onChoose(event.currentTarget.value as BookName)}
      >
        {!shown && (
          <option value="" disabled>
            {words.noBook}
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
