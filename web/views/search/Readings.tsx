// How the file was read, where that is not simply as it stands.
import { foreignFormats } from '#api/outcome.ts';
import { useFileWords } from '../../parts/files/words.ts';
import type { Update } from '../../platform/state/params.ts';
import { Notice } from '../../ui/Notice.tsx';
import type { Found, SearchInput } from './job.ts';
import { useWords } from './words.ts';

interface Props {
  input: SearchInput;
  found: Found;
  update: Update;
  onPlain(plain: boolean): void;
}

export function Readings({ input, found, update, onPlain }: Props) {
  const words = useWords();
  const fileWords = useFileWords();
  const { guessed, encoding, damage, fasta, foreign } = found;
  const other = {
    label: fasta ? words.readPlain : words.readFasta,
    run: () => onPlain(input.fasta),
  };
  return (
    <>
      {guessed && <Notice>{fileWords.guessed(encoding)}</Notice>}
      {input.encoding && input.encoding !== encoding && (
        <Notice>{fileWords.marked(encoding)}</Notice>
      )}
      {damage && <Notice>{words.damaged(damage, encoding)}</Notice>}
      {foreign && <Notice>{words.foreign(foreignFormats[foreign])}</Notice>}
      {(fasta || !input.fasta) && (
        <Notice action={other}>{fasta ? words.asFasta(fasta) : words.asPlain}</Notice>
      )}
      {fasta && input.ignoreCase === 'in-fasta' && (
        <Notice action={{ label: words.matchCase, run: () => update({ 'ignore-case': 0 }) }}>
          {words.caseIgnoredInFasta}
        </Notice>
      )}
    </>
  );
}
