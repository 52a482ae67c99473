import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  rules: [
    '操作的结果就是它的值，如 t = Concat(a, b)。串名前加 & 则改变原串，如 Replace(&s, t, v)；也可用结果参数，如 Concat(t, a, b)、SubString(sub, s, 2, 3)。',
    '也可写 a + b、s.substr(1, 2)、s.length()，以及 con、subs、len 等简称。Reverse(s) 求逆串。RepStr(s, i, j, t) 把从位置 i 起的 j 个字符换成 t。',
    'CountProperSubstrings 求真子串的个数，CountNonEmptyProperSubstrings 再除去空串；不给串时可写 CountSubstrings(n)。Density(6, 2) 求每个结点存 6 个字符、指针占 2 字节时的存储密度。',
  ],
  readings: {
    base: '位置的起点',
    from: (base: number) => `位置从 ${base} 起`,
    inPlace: '单独成句的置换、插入、删除改变原串',
    otherBase: (base: number): [string, string] => [
      `现按位置从 ${base} 起计算。若你的教材从 ${1 - base} 起，`,
      `改为从 ${1 - base} 起`,
    ],
    otherInPlace: (on: boolean): [string, string] =>
      on
        ? ['单独成句的操作现按改变原串计算。若它只返回结果，', '按不改变原串计算']
        : ['未加 & 的操作只返回结果，不改变原串。若你的教材中它改变原串，', '按改变原串计算'],
    wouldGive: (line: number) => `则第 ${line} 行的值为 `,
    stop: '。',
  },
  overflows: '这一行会使定长顺序串溢出。',
  destroyed: (name: string) => `${name} 已销毁。`,
  changed: (names: string[]) => `结果存入 ${names.join('、')}。`,
  counted: (name: string): string =>
    `${name.includes('Distinct') ? '相同的只算一个' : '按位置计'}，${name.includes('NonEmpty') ? '不' : ''}含空串${name.includes('Proper') ? '，不含串本身' : ''}。`,
  allDifferent: '假定各字符互不相同。',
  notes: {
    Count: '与 Replace 一致，从左到右数，不计重叠的匹配；要计入请用 CountOverlapping。',
    CountOverlapping: '互相重叠的匹配也计入。',
    Density: '结点都存满时的存储密度。',
    substring: '按 Java 的约定，第二个数是结束位置（不含），不是长度。',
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
  densityRule: (full: string) =>
    `存储密度 = 串值所占的字节数 ÷ 实际分配的字节数，不计 length 及头、尾指针。块链的结点都存满时为 ${full}。`,
  remarks: {
    fixed: '0 号单元不用。无论串多短，都占 MAXLEN + 1 个单元。',
    heap: '按串长分配一块连续空间；插入、删除要移动其后的全部字符。',
    chunked: '插入、删除只涉及所在的结点；但指针和填充的 # 要占空间，且只能沿链查找位置。',
  },
};

const en: typeof zh = {
  rules: [
    'A call’s result is its value, as in t = Concat(a, b). With &, it changes the string: Replace(&s, t, v). A result parameter works too: Concat(t, a, b) or SubString(sub, s, 2, 3).',
    'You may also write a + b, s.substr(1, 2), s.length(), and short names such as con, subs and len. Reverse(s) is s backwards. RepStr(s, i, j, t) puts t for the j characters from position i.',
    'CountProperSubstrings leaves out the string itself, and CountNonEmptyProperSubstrings the empty one too. CountSubstrings(n) needs no string. Density(6, 2) is that of full 6-character chunks with 2-byte pointers.',
  ],
  readings: {
    base: 'The first position',
    from: (base) => `Positions from ${base}`,
    inPlace: 'A replace, insert or delete on its own changes the string',
    otherBase: (base) => [
      `Positions count from ${base} here. If your book counts from ${1 - base}, `,
      `Count from ${1 - base}`,
    ],
    otherInPlace: (on) =>
      on
        ? [
            'A call on its own changes its string here. If it only returns a result, ',
            'Leave it unchanged',
          ]
        : [
            'Without &, a call only returns its result. If in your book it changes the string, ',
            'Change it in place',
          ],
    wouldGive: (line) => `line ${line} gives `,
    stop: '.',
  },
  overflows: 'This overflows the fixed structure.',
  destroyed: (name) => `${name} is destroyed.`,
  changed: (names) => `The result is stored in ${names.join(', ')}.`,
  counted: (name) =>
    `${name.includes('Distinct') ? 'Equal ones count once' : 'By position'}, with${name.includes('NonEmpty') ? 'out' : ''} the empty string${name.includes('Proper') ? ', without the string itself' : ''}.`,
  allDifferent: ' The characters are taken to be all different.',
  notes: {
    Count: 'Left to right without overlap, as in Replace. CountOverlapping counts overlaps too.',
    CountOverlapping: 'Matches that overlap count too.',
    Density: 'The storage density when every chunk is full.',
    substring: 'As in Java, the second number is where it ends, not a length.',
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
  densityRule: (full) =>
    `Storage density = bytes of characters ÷ bytes allocated, without the length and the head and tail pointers. With every chunk full, the chain’s is ${full}.`,
  remarks: {
    fixed: 'Cell 0 is unused. However short the string, it takes MAXLEN + 1 cells.',
    heap: 'One block of just the string’s length. An insert or delete moves all that follows.',
    chunked:
      'An insert or delete touches only its own nodes. The price is pointers, # padding, and a walk to each position.',
  },
};

export const useWords = () => useTranslated({ zh, en });
