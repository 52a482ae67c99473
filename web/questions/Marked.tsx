// An answer that has been handed in, with all that there is to say about it.
import type { Core } from '#api/instantiate.ts';
import type { Algorithm } from '#api/names.ts';
import { Diagnosis } from '../parts/marking/Diagnosis.tsx';
import { PassByPass, type PassTopic } from '../parts/marking/PassByPass.tsx';
import { Key } from './Prompt.tsx';
import { formOf, type Question, tableOf } from './question.ts';
import { Working } from './Working.tsx';
import { useQuestionWords } from './words.tsx';

const passTopics: Partial<Record<Question['topic'], PassTopic>> = {
  count: 'count',
  'skip-count': 'count',
  passes: 'passes',
  spurious: 'spurious',
};

export function VerdictOn({ question }: { question: Question }) {
  const words = useQuestionWords();
  return (
    <Diagnosis
      verdict={question.verdict}
      example={words.forms[formOf(question)]}
      base={question.notation.base}
      table={tableOf(question)}
      advice={passTopics[question.topic] ? '' : words.lines.compare}
    />
  );
}

interface Props {
  core: Core;
  question: Question;
  /** Empty if none was given. */
  typed: string;
}

/** Its `.marked` takes the focus, so that a second Enter skips nothing. */
export function Marked({ core, question, typed }: Props) {
  const words = useQuestionWords();
  const { verdict, givens, notation } = question;
  const { text = '', pattern = '', modulus, all } = givens;
  const topic = verdict.grade === 'wrong' && passTopics[question.topic];
  const options = {
    all: all !== undefined,
    stopEarly: 'stop-early' in givens,
    ...(modulus && { modulus: Number(modulus) }),
  };
  return (
    <>
      {typed && (
        <p>
          <span class="hint">{words.answer}</span> <bdi class="code">{typed}</bdi>
        </p>
      )}
      <div class="stack tight marked" tabIndex={-1}>
        {typed && <VerdictOn question={question} />}
        {verdict.grade !== 'right' && <Key question={question} />}
      </div>
      {topic && (
        <PassByPass
          {...{ core, topic }}
          algorithm={givens.algorithm as Algorithm}
          search={{ ...notation, text, pattern, ...options }}
        />
      )}
      {verdict.grade !== 'right' && <Working question={question} />}
    </>
  );
}
