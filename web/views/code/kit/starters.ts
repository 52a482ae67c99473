// The programs of "Start from". Each book has a file for each language in core/listings/programs/.
import type { Language, StatedReading } from '#api/code/types.ts';
import type { BookName, Notation } from '../../../platform/book.ts';
import { programOf } from '../../../platform/listing-lines.ts';

const files = import.meta.glob<string>('../../../../core/listings/programs/*.in', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export type StarterName = 'blank-table' | 'blank-search' | 'bf' | 'kmp' | 'nextval';

export interface Starter {
  name: StarterName;
  language: Language;
  source: string;
  /** An empty function does nothing to know it by, so its job is stated. */
  reading?: StatedReading;
  /** Where to write. */
  line?: number;
}

const functions: Record<BookName, { table: string; search: string }> = {
  yan: { table: 'get_next', search: 'Index_KMP' },
  zero: { table: 'GetNext', search: 'KMPIndex' },
  clrs: { table: 'compute_prefix', search: 'kmp_matcher' },
  lps: { table: 'computeLps', search: 'strStr' },
};

/** They become the comments in the empty functions. */
type Tasks = Record<'table' | 'search', string>;

const extensions = { cpp: 'cpp', java: 'java', python: 'py' };

export const startersIn = (book: Notation, tasks: Tasks): Starter[] =>
  (['cpp', 'java', 'python'] as const).flatMap((language) => startersFor(language, book, tasks));

function startersFor(language: keyof typeof extensions, book: Notation, tasks: Tasks): Starter[] {
  const file =
    files[`../../../../core/listings/programs/${book.book}.${extensions[language]}.in`] ?? '';
  const { base, convention, hasNext, reports } = book;
  const { table, search } = functions[book.book];
  const layout = base === 1 ? 'from-1' : 'from-0';
  function whole(name: StarterName, flag: string, task = ''): Starter {
    const program = programOf(file, { [flag]: true });
    const line = program.split('\n').findIndex((it) => it.endsWith('TASK')) + 1;
    return {
      name,
      language,
      source: program.replace('TASK', () => task),
      ...(line > 0 && { line }),
    };
  }
  return [
    {
      ...whole('blank-table', 'BLANK_TABLE', tasks.table),
      reading: {
        function: table,
        job: convention,
        layout,
        firstIndex: base,
        base: hasNext ? base - 1 : 0,
      },
    },
    {
      ...whole('blank-search', 'BLANK_SEARCH', tasks.search),
      reading: { function: search, job: 'first', layout, base: reports === 'shift' ? 0 : base },
    },
    whole('bf', 'BF'),
    whole('kmp', 'KMP'),
    ...(hasNext ? [whole('nextval', 'NEXTVAL')] : []),
  ];
}
