import { useMemo } from 'preact/hooks';
import type { StatementRecord } from '#api/worksheet/core.ts';
import { quickProgram, readWorksheet, worksheetParams } from '../../parts/worksheet/state.ts';
import { Worksheet } from '../../parts/worksheet/Worksheet.tsx';
import type { Engine } from '../../platform/engine.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useAnswer } from '../../platform/work/use-answer.ts';
import { examples, operations } from './examples.ts';
import { type StringsInput, workOut } from './job.ts';
import { defaultSizes, Structures } from './Structures.tsx';
import { useWords } from './words.ts';

/** A few milliseconds' work. A short program can still ask for much more, by doubling. */
const quickBudget = 300_000;

function atOnce({ core }: Engine, input: StringsInput) {
  if (input.program.length > quickProgram) return undefined;
  const working = workOut(core, input, quickBudget);
  return 'value' in working && working.value.exhausted ? undefined : working;
}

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
    };
    return { input, bad: reader.bad };
  }, [engine, params]);
  const { output, input: answered, running } = useAnswer(engine, 'strings', input, atOnce);
  const working = output && 'value' in output ? output.value : undefined;

  function note({ steps, stepCount, value, error }: StatementRecord, k: number) {
    if (error) return undefined;
    if (working?.overflows.includes(k)) return words.overflows;
    const last = steps[stepCount - 1];
    if (last?.function === 'DestroyString') return words.destroyed(last.arguments[0]?.text ?? '');
    return last && last.value.number === value.number && words.counted[last.function];
  }

  return (
    <Worksheet
      {...{ ...input, bad, examples, operations, running, note, update, panels, notices }}
      definition={{ name: 's', line: "s = 'A STRING'" }}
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
  params: [...worksheetParams, ...Object.keys(defaultSizes)],
  cursors: ['row'],
  opensOn: () => ({ program: examples[0].program }),
  panels: ['input', 'result', 'picture'],
  Component: StringsView,
};
