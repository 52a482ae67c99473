// How the file was read, where that is not simply as it stands.
import { useFileWords } from '../../parts/files/words.ts';
import { Notice } from '../../ui/Notice.tsx';
import type { Found } from './job.ts';
import type { Chosen } from './state.ts';
import { useWords } from './words.ts';

interface Props {
  found: Found;
  chosen: Chosen;
  choose(chosen: Chosen): void;
}

export function Readings({ found, chosen, choose }: Props) {
  const words = useWords();
  const fileWords = useFileWords();
  const { guessed, encoding, damage, fasta } = found;
  const other = {
    label: fasta ? words.readPlain : words.readFasta,
    run: () => choose({ ...chosen, plain: !chosen.plain }),
  };
  return (
    <>
      {guessed && <Notice>{fileWords.guessed(encoding)}</Notice>}
      {damage && <Notice>{words.damaged(damage, encoding)}</Notice>}
      {(fasta || chosen.plain) && (
        <Notice action={other}>{fasta ? words.asFasta(fasta) : words.asPlain}</Notice>
      )}
    </>
  );
}
