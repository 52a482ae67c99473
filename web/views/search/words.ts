import type { Damage } from '#api/files/types.ts';
import type { Fasta } from '#api/search/types.ts';
import { nameOf, type Wordings } from '../../parts/files/words.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const rounded = (value: number) => Number(value.toPrecision(3));

export function sizeText(bytes: number): string {
  const power = [9, 6, 3].find((each) => rounded(bytes) >= 10 ** each) ?? 0;
  return `${rounded(bytes / 10 ** power)} ${['B', 'KB', 'MB', 'GB'][power / 3]}`;
}

/** Clocks in browsers are coarse. */
export const speedText = (bytes: number, seconds: number) =>
  `${sizeText(Math.round(bytes / Math.max(seconds, 0.001)))}/s`;

const timeText = (seconds: number) =>
  seconds < 1 ? `${Math.max(Math.round(seconds * 1000), 1)} ms` : `${rounded(seconds)} s`;

const zh = {
  source: '主串 S',
  sourceHint: '可把文件拖到这里',
  choose: '选择文件…',
  chooseAnother: '换一个文件…',
  useSample: '改用样本',
  orSample: '或用样本',
  sample: '样本内容',
  sampleSize: '样本大小',
  samples: { dna: '随机 DNA', worst: '全是 a（BF 的最坏情况）' },
  excerpt: '按此编码读出的一行：',
  damaged: ({ count, line, column }: Damage, encoding: string) =>
    `有 ${figure(count)} 处不是有效的 ${nameOf(encoding)} 文本，已跳过；第一处在第 ${figure(line)} 行第 ${figure(column)} 列。若文件并未损坏，请改选编码。`,
  asFasta: ({ records, dropped, preamble }: Fasta) =>
    `已按 FASTA 格式读入 ${figure(records)} 条序列，标题行不参与查找。` +
    (dropped ? `序列中的 ${figure(dropped)} 个空位符或数字已略去。` : '') +
    (preamble ? `第一个标题行之前的 ${figure(preamble)} 行文字已略去。` : ''),
  asPlain: '已把 FASTA 文件当作普通文本查找，跨行的匹配不计。',
  foreign: (format: string) =>
    `这是 ${format} 文件，只能按普通文本查找：注释也参与查找，被空格或换行隔开的匹配不计。要查找其中的序列，请先转为 FASTA 格式。`,
  readPlain: '改按普通文本查找',
  readFasta: '改按 FASTA 查找',
  pattern: '模式串 T',
  ignoreCase: '不区分大小写',
  caseIgnoredInFasta: 'FASTA 中的大小写只是标记，因此已按不区分大小写查找。',
  matchCase: '改为区分大小写',
  counts: '同时统计 BF 与 KMP 的比较次数',
  why: 'KMP 的主串指针 i 从不回溯，因此可以边读边匹配，文件再大也不必整个读入内存。文件只在本机读取，不会上传，也不会随链接分享。',
  emptyPattern: '请输入要查找的模式串。',
  progress: '查找进度',
  starting: '正在查找…',
  soFar: (read: string, speed: string, count: number) =>
    `已读 ${read} · ${speed} · 已找到 ${figure(count)} 处`,
  cancel: '取消',
  cancelled: '查找已取消。',
  restart: '重新查找',
  title: '查找结果',
  searched: (pattern: string, source: string) => `在${source}中查找“${pattern}”：`,
  inFile: (name: string) => `文件 ${name} `,
  inSample: (sample: string) => `样本“${sample}”`,
  found: (count: number): string => (count === 0 ? '没有匹配' : `共 ${figure(count)} 处匹配`),
  overlapping: '（含重叠匹配）',
  letterCase: (ignored: boolean): string =>
    ignored ? '字母 A～Z 不区分大小写。' : '查找区分大小写。',
  literal: '换行符也是字符，被换行隔开的不算匹配。',
  joined: '每条序列去掉换行和空格后，各作为一个主串。',
  lineEnds: '模式串含有换行符 LF；若文件以 CRLF 或 CR 换行，则不会匹配。',
  checkCase: '若文件中的大小写与模式串不同，请勾选“不区分大小写”。',
  checkEncoding: '若确信文件中有这个串，请改选编码再试。',
  emptyFile: '文件是空的。',
  cost: (size: string, seconds: number, speed: string, memory: string) =>
    `${size} · 用时 ${timeText(seconds)} · ${speed} · WebAssembly 内存 ${memory}`,
  packed: '（gzip 压缩后）',
  scalar: '浏览器不支持 SIMD，已改用普通指令',
  comparisons: '比较次数',
  comparisonsHint: '按教材算法查找全部匹配所需的次数，不含建表。',
  list: (listed: number, count: number): string =>
    listed < count ? `前 ${figure(listed)} 处匹配` : '匹配位置',
  headings: { record: '序列', position: '位置', line: '行', column: '列', context: '上下文' },
  positionsHint: (inRecord: boolean) =>
    `${inRecord ? '位置是在该序列中的位置，行是文件中的行，都从 1 起' : '位置、行、列都从 1 起，按字符计'}。点位置，可在“模式匹配”中看这一段的匹配过程。`,
  open: (position: number) => `${position}：看匹配过程`,
  failures: {
    'pattern-too-long': ({ range }) => `模式串太长：最多 ${figure(range?.max ?? 0)} 个字符。`,
    'count-too-large': () => 'BF 的比较次数超过 2^53 − 1，无法精确表示。请不统计比较次数再查找。',
  } satisfies Wordings as Wordings,
};

const en: typeof zh = {
  source: 'Main string S',
  sourceHint: 'Drop a file here',
  choose: 'Choose a file…',
  chooseAnother: 'Another file…',
  useSample: 'Use a sample',
  orSample: 'or a sample',
  sample: 'Sample',
  sampleSize: 'Sample size',
  samples: { dna: 'Random DNA', worst: 'All a (BF’s worst case)' },
  excerpt: 'A line in this encoding: ',
  damaged: ({ count, line, column }, encoding) =>
    `Skipped ${counted(count, 'place that is', 'places that are')} not ${nameOf(encoding)} text, ${count > 1 ? 'the first ' : ''}at line ${figure(line)}, column ${figure(column)}. If the file is not damaged, choose another encoding.`,
  asFasta: ({ records, dropped, preamble }) =>
    `Read as FASTA, with ${counted(records, 'record', 'records')}. Headers are not searched.` +
    (dropped ? ` Left out ${counted(dropped, 'gap or digit', 'gaps or digits')}.` : '') +
    (preamble ? ` Left out ${counted(preamble, 'line', 'lines')} before the first header.` : ''),
  asPlain: 'This FASTA file was searched as plain text, so a match across two lines is missed.',
  foreign: (format) =>
    `This ${format} file was searched as plain text, annotations included, so a match across a space or a line end is missed. To search its sequences, convert it to FASTA.`,
  readPlain: 'Search as plain text',
  readFasta: 'Search as FASTA',
  pattern: 'Pattern T',
  ignoreCase: 'Ignore case',
  caseIgnoredInFasta: 'Letter case was ignored, because in FASTA it only marks regions.',
  matchCase: 'Match case',
  counts: 'Also count BF’s and KMP’s comparisons',
  why: 'KMP never moves i back, so it can match a file as it is read, without holding it in memory. The file stays on this computer: it is not uploaded, and a link does not carry it.',
  emptyPattern: 'Type a pattern to search for.',
  progress: 'Search progress',
  starting: 'Searching…',
  soFar: (read, speed, count) =>
    `${read} read · ${speed} · ${counted(count, 'match', 'matches')} so far`,
  cancel: 'Cancel',
  cancelled: 'The search was cancelled.',
  restart: 'Search again',
  title: 'Result',
  searched: (pattern, source) => `“${pattern}” in ${source}:`,
  inFile: (name) => `the file ${name}`,
  inSample: (sample) => `the sample “${sample}”`,
  found: (count) => (count === 0 ? 'No match' : counted(count, 'match', 'matches')),
  overlapping: ' (overlapping ones included)',
  letterCase: (ignored) => (ignored ? 'The case of A to Z is ignored. ' : 'Letter case matters. '),
  literal: 'A line end is a character: text split by one does not match.',
  joined: 'Each record is one main string, without its line ends and spaces.',
  lineEnds: 'The pattern has a line feed, which does not match a file’s CRLF or CR line ends.',
  checkCase: 'If the file may have it in another case, turn on “Ignore case”.',
  checkEncoding: 'If you are sure that the file has it, try another encoding.',
  emptyFile: 'The file is empty.',
  cost: (size, seconds, speed, memory) =>
    `${size} in ${timeText(seconds)} · ${speed} · ${memory} of WebAssembly memory`,
  packed: ' (gzipped)',
  scalar: 'this browser has no SIMD, so ordinary instructions were used',
  comparisons: 'Comparisons',
  comparisonsHint: 'What the textbook’s loops take to find all matches, without the tables’ cost.',
  list: (listed, count) => (listed < count ? `The first ${figure(listed)} matches` : 'Matches'),
  headings: {
    record: 'Record',
    position: 'Position',
    line: 'Line',
    column: 'Column',
    context: 'Context',
  },
  positionsHint: (inRecord) =>
    `${inRecord ? 'Positions are in the record and lines in the file, both' : 'Positions, lines and columns count characters'} from 1. Select a position to step through that stretch in String matching.`,
  open: (position) => `${position}: step through it`,
  failures: {
    'pattern-too-long': ({ range }) =>
      `The pattern is too long: the limit is ${figure(range?.max ?? 0)} characters.`,
    'count-too-large': () =>
      'BF’s count passes 2^53 − 1, so it cannot be exact. Search without counting comparisons.',
  },
};

export const useWords = () => useTranslated({ zh, en });
