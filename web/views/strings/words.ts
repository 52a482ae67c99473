import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  rules:
    '位置从 1 起。操作的结果就是它的值，如 t = Concat(a, b)；只有 StrAssign、StrCopy、ClearString、DestroyString 会改变所写的串变量。',
  overflows: '这一行会使定长顺序串溢出。',
  destroyed: (name: string) => `${name} 已销毁。`,
  counted: {
    CountSubstrings: '按位置计，含空串。',
    CountNonEmptySubstrings: '按位置计，不含空串。',
    CountDistinctSubstrings: '相同的只算一个，含空串。',
    CountDistinctNonEmptySubstrings: '相同的只算一个，不含空串。',
  } as Record<string, string>,
  title: (line: number) => `第 ${line} 行的三种存储结构`,
  ofArgument: '这一行的值不是串，图中画的是它的第一个串参数。',
  costOf: (operation: string | false | undefined): string =>
    `移动和分配的次数只计${operation ? `最外层的 ${operation}` : '这一行的最后一步'}。`,
  inPlace: '插入、删除在原串的副本上就地进行，复制不计在内。',
  chunkSize: '结点大小',
  characterSize: '每字符字节数',
  pointerSize: '指针字节数',
  legend: { moved: '本次写入或移动', unused: '未用', fresh: '新分配的结点' },
  structures: {
    fixed: '定长顺序存储 SString',
    heap: '堆分配存储 HString',
    chunked: '块链存储 LString',
  },
  drawing: (name: string, length: number) => `${name}，串长 ${length}`,
  moved: '移动字符',
  allocated: { fixed: '分配空间', heap: '分配空间', chunked: '分配结点' },
  times: (count: number) => `${figure(count)} 次`,
  pieces: (count: number) => `${figure(count)} 个`,
  visited: '经过结点',
  density: '存储密度',
  noSpace: '未占空间',
  densityRule: '存储密度 = 串值所占的字节数 ÷ 实际分配的字节数，不计 length 及头、尾指针。',
  remarks: {
    fixed: '0 号单元不用。无论串多短，都占 MAXLEN + 1 个单元。',
    heap: '按串长分配一块连续空间；插入、删除要移动其后的全部字符。',
    chunked: '插入、删除只动所在的结点，代价是指针、# 占位，以及只能顺链找位置。',
  },
};

const en: typeof zh = {
  rules:
    'Positions start at 1. A call’s result is its value, as in t = Concat(a, b). Only StrAssign, StrCopy, ClearString and DestroyString change the variable that they name.',
  overflows: 'This overflows the fixed structure.',
  destroyed: (name) => `${name} is destroyed.`,
  counted: {
    CountSubstrings: 'By position, with the empty string.',
    CountNonEmptySubstrings: 'By position, without the empty string.',
    CountDistinctSubstrings: 'Equal ones count once, with the empty string.',
    CountDistinctNonEmptySubstrings: 'Equal ones count once, without the empty string.',
  },
  title: (line) => `Line ${line} in three structures`,
  ofArgument: 'This line’s value is not a string, so its first string argument is drawn. ',
  costOf: (operation) =>
    `Moves and allocations are those of ${operation ? `the outermost ${operation}` : 'this line’s last step'} alone. `,
  inPlace: 'It works in place on a copy, and the copying is not counted.',
  chunkSize: 'Chunk size',
  characterSize: 'Bytes per character',
  pointerSize: 'Bytes per pointer',
  legend: { moved: 'written or moved now', unused: 'unused', fresh: 'new node' },
  structures: { fixed: 'Fixed length: SString', heap: 'Heap: HString', chunked: 'Chunks: LString' },
  drawing: (name, length) => `${name}, holding ${counted(length, 'character')}`,
  moved: 'Characters moved',
  allocated: { fixed: 'Allocations', heap: 'Allocations', chunked: 'Nodes allocated' },
  times: figure,
  pieces: figure,
  visited: 'Nodes walked',
  density: 'Density',
  noSpace: 'no space taken',
  densityRule:
    'Storage density = bytes of characters ÷ bytes allocated, without the length and the head and tail pointers.',
  remarks: {
    fixed: 'Cell 0 is unused. However short the string, it takes MAXLEN + 1 cells.',
    heap: 'One block of just the string’s length. An insert or delete moves all that follows.',
    chunked:
      'An insert or delete touches only its own nodes. The price is pointers, # padding, and a walk to each position.',
  },
};

export const useWords = () => useTranslated({ zh, en });
