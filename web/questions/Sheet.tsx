import { useContext } from 'preact/hooks';
import { OwnsDocumentContext } from '../platform/host.ts';
import { Card } from '../ui/Card.tsx';
import { Prompt } from './Prompt.tsx';
import type { Question } from './question.ts';
import { useQuestionWords } from './words.tsx';

interface Props {
  title: string;
  questions: Question[];
  /** The first one's number. */
  start?: number | undefined;
}

/** To print: the questions, and their key on a page of its own. */
export function Sheet({ title, questions, start }: Props) {
  const words = useQuestionWords();
  const printing = useContext(OwnsDocumentContext) && (
    <button type="button" class="screen-only" onClick={() => print()}>
      {words.print}
    </button>
  );
  return (
    <>
      <Card title={title} actions={printing} class="sheet-questions">
        <p>{words.signature}</p>
        <ol class="sheet" start={start}>
          {questions.map((question) => (
            <li>
              <Prompt question={question} />
            </li>
          ))}
        </ol>
      </Card>
      <Card title={`${words.sheetKey} · ${title}`} class="sheet-key">
        <ol class="code" start={start} data-testid="keys">
          {questions.map(({ key, alsoRight }) => (
            <li>{alsoRight ? words.either(key, alsoRight) : key}</li>
          ))}
        </ol>
      </Card>
    </>
  );
}
