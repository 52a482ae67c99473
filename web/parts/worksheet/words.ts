import type { Caution } from '#api/worksheet/core.ts';
import { figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  program: '题目',
  programHint: '照题目输入，每行一句',
  insert: '添加一行',
  reference: '写法与各操作的含义',
  row: '所选的行',
  values: '各行的值',
  selectHint: '点任一行，看它的求值过程和存储结构。',
  length: (length: number) => (length === 0 ? '空串' : `长度 ${figure(length)}`),
  atom: '原子',
  endless: '递归表展开后没有尽头',
  unfolding: '由内向外求值',
  moreSteps: (count: number) => `其后还有 ${figure(count)} 步。`,
  caution: ({ kind, name, suggestion, line }: Caution): string =>
    ({
      atom: `${name} 在这里是原子${suggestion ? `，是否应为 ${suggestion}？` : '：没有定义过叫这个名字的表。'}`,
      unset: `${name} 在此之前没有值，是否应为 ${suggestion}？`,
      earlier: `括号里的 ${name} 按第 ${line} 行的 ${name} 处理，所以这不是递归表。`,
      recursive: `括号里的 ${name} 按这个表自身处理，而不是第 ${line} 行的 ${name}。`,
      redefined: `${name}(…) 重新定义了第 ${line} 行的 ${name}。`,
      'no-call': `没有 ${name} 这个操作，${name}(…) 按表的定义处理。`,
      separate: `“${name}”按一个新的名字处理，${suggestion} 的值不变。`,
    })[kind],
  facts: { Head: '表头', Tail: '表尾', Length: '长度', Depth: '深度' } as Record<string, string>,
};

const en: typeof zh = {
  program: 'Exercise',
  programHint: 'As printed, one statement per line',
  insert: 'Add a line',
  reference: 'Notation, and what each does',
  row: 'The selected line',
  values: 'Values',
  selectHint: 'Select a line to see its working and its storage.',
  length: (length) => (length === 0 ? 'the empty string' : `length ${figure(length)}`),
  atom: 'an atom',
  endless: 'the list is recursive',
  unfolding: 'From the inside out',
  moreSteps: (count) => `And ${figure(count)} more.`,
  caution: ({ kind, name, suggestion, line }) =>
    ({
      atom: `${name} is an atom here; ${suggestion ? `did you mean ${suggestion}?` : 'no list has that name.'}`,
      unset: `${name} has no value before this; did you mean ${suggestion}?`,
      earlier: `The ${name} in the brackets is the ${name} of line ${line}, so this list is not recursive.`,
      recursive: `The ${name} in the brackets is this list itself, and not the ${name} of line ${line}.`,
      redefined: `${name}(…) defines the ${name} of line ${line} anew.`,
      'no-call': `${name} is not a function, so ${name}(…) defines a list of that name.`,
      separate: `“${name}” is read as a new name, so ${suggestion} does not change.`,
    })[kind],
  facts: { Head: 'head', Tail: 'tail', Length: 'length', Depth: 'depth' },
};

export const useWorksheetWords = () => useTranslated({ zh, en });
