import { useMemo } from 'preact/hooks';
import type { StatementRecord } from '#api/worksheet/core.ts';
import { readWorksheet, worksheetParams } from '../../parts/worksheet/state.ts';
import { Worksheet } from '../../parts/worksheet/Worksheet.tsx';
import { useWorksheetWords } from '../../parts/worksheet/words.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { examples, operations } from './examples.ts';
import { stringsJob } from './job.ts';
import { OtherReadings, ReadingChoices } from './Readings.tsx';
import { defaultSizes, Structures } from './Structures.tsx';
import { useWords } from './words.ts';

function StringsView({ engine, params, update, panels, notices }: ViewProps) {
  const words = useWords();
  const { input, bad } = useMemo(() => {
    const reader = new ParamReader(params);
    const size = (name: keyof typeof defaultSizes, max: number) =>
      reader.integer(name, { min: 1, max }) ?? defaultSizes[name];
    const input = {
      ...readWorksheet(reader, params, examples[0]),
      chunkSize: size('chunk', engine.core.maxChunkSize),
      characterSize: size('char-size', 16),
      pointerSize: size('pointer-size', 16),
      base: Number(reader.choice('base', ['0', '1']) ?? 1),
      inPlace: reader.flag('in-place'),
    };
    return { input, bad: reader.bad };
  }, [engine, params]);
  const { last, running } = useJob(engine, stringsJob, input);
  const { output, input: answered } = last ?? {};
  const working = output && 'value' in output ? output.value : undefined;

  function note({ steps, stepCount, value, error }: StatementRecord, k: number) {
    if (error) return undefined;
    if (working?.overflows.includes(k)) return words.overflows;
    const call = steps[stepCount - 1];
    if (call?.function === 'DestroyString') return words.destroyed(call.changed);
    // These two do nothing else, so it goes without saying.
    const changing = steps.filter((it) => it.changed && !/^Str(Assign|Copy)/.test(it.function));
    if (changing.length > 0) return words.changed([...new Set(changing.map((it) => it.changed))]);
    if (!call || call.value.number !== value.number) return undefined;
    if (!call.function.endsWith('Substrings')) return words.notes[call.function];
    const byLength = value.kind === 'formula' || call.arguments[0]?.kind === 'number';
    return (
      words.counted(call.function) +
      (byLength && call.function.includes('Distinct') ? words.allDifferent : '')
    );
  }

  // An example is known to be in the textbook's reading.
  const isExample =
    input.base === 1 && !input.inPlace && examples.some((it) => it.program === input.program);

  return (
    <Worksheet
      {...{ ...input, bad, examples, operations, running, note, update, panels }}
      notices={
        <>
          {notices}
          {working && answered && !isExample && (
            <OtherReadings
              {...{ working, update }}
              reading={answered}
              choseOne={params.base === '1'}
            />
          )}
        </>
      }
      settings={<ReadingChoices reading={input} update={update} />}
      exampleSettings={{ base: undefined, 'in-place': undefined }}
      definition={{ name: 's', value: "'A STRING'" }}
      rules={words.rules}
      working={output}
    >
      {working && answered && <Structures {...{ working, params, update }} input={answered} />}
    </Worksheet>
  );
}

export const stringsView: View = {
  name: 'strings',
  title: { zh: '串的操作与存储', en: 'String operations and storage' },
  tab: { zh: '串', en: 'Strings' },
  params: [...worksheetParams, ...Object.keys(defaultSizes), 'base', 'in-place'],
  useLabels() {
    const { chunkSize, characterSize, pointerSize, readings } = useWords();
    return {
      chunk: chunkSize,
      'char-size': characterSize,
      'pointer-size': pointerSize,
      base: readings.base,
      'in-place': readings.inPlace,
      row: useWorksheetWords().row,
    };
  },
  flags: ['in-place'],
  cursors: ['row'],
  opensOn: () => ({ program: examples[0].program }),
  panels: ['input', 'result', 'picture'],
  job: stringsJob,
  Component: StringsView,
};
