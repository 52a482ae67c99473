import type { Update } from '../../platform/state/params.ts';
import type { Question } from '../../questions/question.ts';
import { plainTopic, type Source, topicFor } from '../../questions/source.ts';
import { topicName } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Card } from '../../ui/Card.tsx';
import { useWords } from './words.ts';

interface Props {
  missed: { number: number; question: Question }[];
  source: Source;
  update: Update;
}

/** At the end of a round: the rule behind each topic that was missed. */
export function Review({ missed, source, update }: Props) {
  const words = useWords().review;
  const questionWords = useQuestionWords();
  const oneOfEach = new Map(missed.map(({ question }) => [question.topic, question]));
  return (
    <Card title={words.title}>
      <ul class="review" data-testid="review">
        {Array.from(oneOfEach.values(), ({ topic, notation }) => (
          <li key={topic}>
            <p>
              <b>{topicName(questionWords, topic, notation)}</b>{' '}
              {(!notation.hasNext && words.lpsRules[topic]) || words.rules[topic]}
            </p>
            <div class="options">
              {missed
                .filter((it) => it.question.topic === topic)
                .map(({ number }) => (
                  <button
                    key={number}
                    type="button"
                    class="quiet"
                    onClick={() => update({ question: number })}
                  >
                    {words.again(number)}
                  </button>
                ))}
              {plainTopic(source.topic) !== topic && (
                <button
                  type="button"
                  class="quiet"
                  onClick={() =>
                    update(
                      { topic: topicFor(notation.book, topic), question: undefined },
                      'new-entry',
                    )
                  }
                >
                  {words.drill}
                </button>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
