import type { Question } from './question.ts';
import { givenLines, promptOf } from './wording.ts';
import { useQuestionWords } from './words.tsx';

export function Prompt({ question }: { question: Question }) {
  return (
    <div class="prompt" data-testid="question">
      {givenLines(question).map((line) => (
        <p class="code" translate={false}>
          <bdo dir="ltr">{line}</bdo>
        </p>
      ))}
      <p>{promptOf(useQuestionWords(), question)}</p>
    </div>
  );
}

export function Key({ question }: { question: Pick<Question, 'key'> }) {
  return (
    <p>
      {useQuestionWords().key(
        <b class="code" data-testid="key">
          {question.key}
        </b>,
      )}
    </p>
  );
}
