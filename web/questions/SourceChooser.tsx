import type { Core } from '#api/instantiate.ts';
import type { Topic } from '#api/names.ts';
import { type BookName, books } from '../platform/book.ts';
import type { Params, Update } from '../platform/state/params.ts';
import { Segments } from '../ui/controls.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { forCore, plainTopic, type Source, topicFor } from './source.ts';
import { topicName } from './wording.ts';
import { useQuestionWords } from './words.tsx';

interface Props {
  core: Core;
  source: Source;
  book: BookName;
  params: Params;
  update: Update;
}

/** The controls of `topic`, `level` and `seed`. */
export function SourceChooser({ core, source, book, params, update }: Props) {
  const words = useQuestionWords();
  const restart: Update = (patch) => update({ ...patch, question: undefined });
  const offered = (Object.keys(words.topics) as Topic[]).flatMap((topic) => {
    if (topic === plainTopic(source.topic)) return source.topic;
    const suited = topicFor(book, topic);
    return plainTopic(suited) === topic ? suited : [];
  });
  function newSet(): void {
    const seed = Math.floor(Math.random() * 1e5);
    restart({ seed: core.seedWithoutRepeats(...forCore({ ...source, seed })) });
  }
  return (
    <>
      <select
        aria-label={words.topic}
        value={source.topic}
        onChange={(event) => restart({ topic: event.currentTarget.value })}
      >
        {offered.map((topic) => (
          <option key={topic} value={topic}>
            {topicName(words, plainTopic(topic), books[book])}
          </option>
        ))}
      </select>
      {source.topic !== 'exam' && (
        <>
          <Segments
            label={words.level}
            options={words.levels.map((name, k) => [k + 1, name] as const)}
            value={source.level}
            onChange={(level) => restart({ level })}
          />
          <NumberField name="seed" fallback={1} width={6} params={params} update={restart}>
            {words.seed}
          </NumberField>
          <button type="button" onClick={newSet}>
            {words.newSet}
          </button>
        </>
      )}
    </>
  );
}
