import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  rules: [
    '定义过的名字表示那个表（可以共享、递归），其余的名字都是原子。',
    '定义可写成 E = (a,b) 或 E(a,b)，也可分别给出 head(E) = a 和 tail(E) = (b)。',
    'Atoms(L)：展开后的原子个数',
    'Reverse(L)：逆置，各层子表也都逆置',
  ],
  twoReadings: (name: string) => `${name} 定义了两次，后一个定义中的 ${name} 有两种理解。`,
  otherReading: (recursive: boolean, line: number): string =>
    recursive ? `改按第 ${line} 行的表理解` : '改按递归表理解',
  tree: '图形表示',
  storage: '头尾链表存储',
  treeHint: '圆圈表示表，方框表示原子。共享的表只画一次，虚线指回它。',
  storageHint:
    '表结点含 tag、hp、tp 三个域，tag 为 1；原子结点含 tag、atom 两个域，tag 为 0。∧ 表示空指针，即空表。',
  marked: '加粗的绿框是这一行取到的部分。',
  partial: '表较大，“…”处没有画出。',
  empty: '空表没有结点，其头指针为 NULL。',
  pickHint: '点任一原子，看怎样用 Head、Tail 取出它。',
  extract: (atom: string) => `取出 ${atom}：`,
  add: '添加为一行',
};

const en: typeof zh = {
  rules: [
    'A name that is defined anywhere is that list, so lists can be shared and recursive. Any other name is an atom.',
    'Define a list as E = (a,b) or E(a,b), or by head(E) = a and tail(E) = (b).',
    'Atoms(L): the number of atoms when it is written out',
    'Reverse(L): the list backwards, and every list in it too',
  ],
  twoReadings: (name) =>
    `${name} is defined twice, so the ${name} inside its later definition can be read in two ways.`,
  otherReading: (recursive, line) =>
    recursive ? `Read it as the list of line ${line}` : 'Read it as recursive',
  tree: 'The tree',
  storage: 'Head–tail storage',
  treeHint:
    'Circles are lists and boxes are atoms. A shared list is drawn once, and dashed links lead back to it. ',
  storageHint:
    'A list node has the fields tag (1), hp and tp. An atom node has tag (0) and atom. ∧ is null, the empty list. ',
  marked: 'The heavy green outline is what this line yields. ',
  partial: 'The list is large, and “…” is not drawn.',
  empty: 'The empty list has no nodes: its pointer is NULL.',
  pickHint: 'Pick an atom to see the Head and Tail calls that extract it.',
  extract: (atom) => `To extract ${atom}: `,
  add: 'Add as a line',
};

export const useWords = () => useTranslated({ zh, en });
