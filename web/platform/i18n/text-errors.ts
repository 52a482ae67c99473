// Errors in typed text. The English causes are the API's own.
import { type Cause, hasNumberMarks, type TextErrorCode } from '#api/text-causes.ts';
import { causeOf, type TextError, withDots } from '#api/text-error.ts';
import { figure } from './format.ts';
import { useTranslated } from './lang.ts';

const between = (min: number, max: number) =>
  min === max ? `只能是 ${min}` : `应为 ${figure(min)}～${figure(max)}`;

const causes: Record<TextErrorCode, Cause> = {
  'program-too-large': ({ max }) => `内容太多，最多 ${max / 2 ** 20} MiB。`,
  'empty-program': () => '还没有输入内容。',
  unexpected: ({ subject }) => `这里不应出现“${subject}”。是否漏了逗号或括号？`,
  'missing-value': () => '这里缺少一个值。',
  'unclosed-quote': () => '这个引号在本行内没有配对。',
  'missing-quotes': ({ subject }) => `串值要加引号：'${subject}'。若这些是串名，则漏了逗号。`,
  'unclosed-bracket': () => '这个括号在本行内没有配对。',
  'too-deep': ({ max }) => `嵌套太深，最多 ${max} 层。`,
  'unknown-function': ({ subject }) => `没有“${subject}”这个操作。`,
  'wrong-argument-count': ({ subject, min, max }) =>
    `${subject} 应有 ${min === max ? min : `${min}${max === min + 1 ? ' 或 ' : '～'}${max}`} 个参数。`,
  'over-budget': ({ max }) => `计算量太大，一次求值最多处理 ${figure(max)} 个单元。`,
  'over-memory': ({ max }) => `所需存储空间太大，一次求值最多同时占用 ${max / 1e6} MB。`,
  'failed-name': ({ subject, min }) => `第 ${min} 行有误，所以 ${subject} 没有值。`,

  'unknown-name': ({ subject }) => `前面没有定义 ${subject}。串名区分大小写，串值要加引号。`,
  'destroyed-name': ({ subject, min }) => `${subject} 已在第 ${min} 行被销毁。`,
  'not-a-name': ({ subject }) => `这里应是名字，而不是 ${subject}。`,
  'not-a-string': ({ subject }) => `这里应是串，而 ${subject} 不是。`,
  'not-a-number': ({ subject }) => `这里应是整数，而 ${subject} 不是。`,
  'number-too-large': ({ max }) => `数太大，最大为 ${figure(max)}。`,
  'number-out-of-range': ({ subject, min, max }) => `${subject} 超出范围，${between(min, max)}。`,
  'pos-out-of-range': ({ subject, min, max }) =>
    `位置 ${subject} 不合法，${max < min ? '空串没有可取的位置' : between(min, max)}。`,
  'len-out-of-range': ({ subject, min, max }) =>
    `长度 ${subject} 不合法，从该位置起长度${between(min, max)}。`,
  'empty-pattern': () => 'Replace、Count 要查找的串不能是空串，长度至少为 1。',
  'string-too-long': ({ max }) => `串太长，最多 ${figure(max)} 个字符。`,
  'fixed-overflow': ({ subject, max }) =>
    `定长顺序串只能存 0～${max} 个字符。按教材的做法，超出的部分会被截断：“${subject}”。`,

  'one-list-needed': ({ subject }) =>
    `${subject} 的参数是一个表，表本身还有一层括号，如 ${subject}((a,b))。`,
  'not-a-list': ({ subject }) =>
    `${subject} 是原子而不是表，没有表头、表尾和长度。未定义的名字都是原子。`,
  'dotted-call': ({ subject }) => `广义表的操作不能写成 ${subject}。`,
  'empty-list': ({ subject }) => `空表 () 没有元素，不能对它求 ${subject}。`,
  'not-an-element': ({ subject }) => `${subject} 是一个数，不是原子或表。`,
  'half-a-list': ({ subject }) => `还需给出 ${subject}，才能确定这个表。`,
  'atom-as-tail': ({ subject }) =>
    `表尾一定是表，而 ${subject} 是原子。只含这个原子的表应写成 (${subject})。`,
  'circular-name': ({ subject }) => `${subject} 只由它自己定义，求不出值。`,
  'output-too-long': ({ max }) => `表太长，写不出来，最多 ${figure(max)} 个字符。`,

  'too-many-dimensions': ({ max }) => `数组最多 ${max} 维。`,
  'dimensions-out-of-range': ({ min, max }) => `维数${between(min, max)}。`,
  'empty-dimension': () => '每一维的长度至少为 1。',
  'size-out-of-range': ({ min, max }) => `元素大小${between(min, max)}。`,
  'address-too-large': ({ max }) => `地址或下标会超过 ${figure(max)}，无法精确表示。`,
  'wrong-index-count': ({ max }) => `应有 ${max} 个下标。`,
  'index-out-of-range': ({ min, max }) => `下标越界，${between(min, max)}。`,
  'outside-dimension': ({ subject, min }) =>
    `第 ${min} 维下标越界，应为 ${subject.replace('..', '～')}。`,
  'formula-too-long': ({ max }) => `表达式太长，最多 ${max} 个字符。`,
  'numbers-needed': () => '题中含有字母，而这一项只能由具体的数求出。',
  'no-clue': () => '请至少给出一个元素及其地址。',
  'unrelated-addresses': () => '两个地址应都是数，或都从同一个符号算起，如 BA 和 BA+120。',
  'too-many-unknowns': () => '地址与不止一维的未知长度有关，请补上其余各维的界。',
  'address-out-of-range': ({ min, max }) => `不在数组内，${between(min, max)}。`,
  'n-out-of-range': ({ min, max }) => `阶数 n ${between(min, max)}。`,
  'half-band-out-of-range': () => '半带宽不能为负。',
  'not-an-integer': ({ subject }) =>
    hasNumberMarks(subject)
      ? `“${subject}”无法按整数读入。请勿使用千位分隔符、小数逗号或前导 0。`
      : `“${subject}”不是整数。`,
  'bracketed-number': ({ subject }) => `“${subject}”可能表示负数。请改用负号，或去掉括号。`,
  'outside-matrix': ({ subject }) => `“${subject}”在矩阵之外。请只给出一个矩阵，不要带运算。`,
  'abridged-matrix': ({ subject }) => `“${subject}”表示有元素或数位被省略。请给出完整的矩阵。`,
  'triples-as-rows': () => '这是三元组，请把输入形式改为“三元组”。',
  'beyond-size': () => '这个元素超出了声明的大小。',
  'wrong-entry-count': ({ subject, max }) => `应有 ${max} 项，实际有 ${subject} 项。`,
  'market-kind': () =>
    'Matrix Market 文件应为 integer、real 或 pattern，且为 general、symmetric 或 skew-symmetric。',
  'ragged-row': ({ max }) => `这一行的元素个数与第一行的 ${max} 个不同。`,
  'not-a-triple': () => '每个三元组应有三个数：行、列、值。',
  'duplicate-triple': ({ min }) => `这个元素在第 ${min} 行已经给出。`,
  'side-out-of-range': ({ min, max }) => `行数、列数${between(min, max)}。`,
  'too-many-non-zeros': ({ max }) => `非零元太多，最多 ${max} 个。`,
};

const zh = (error: TextError, field?: string) => {
  const { line, column } = error;
  const place = line === 0 ? '' : field ? `第 ${column} 个字符处` : `第 ${line} 行第 ${column} 列`;
  return (
    (field || place ? `${field ?? ''}${place}：` : '') +
    causes[error.code](withDots(error)) +
    (error.suggestion && `是否应为 ${error.suggestion}？`)
  );
};

const en = (error: TextError, field?: string) => {
  const { line, column } = error;
  const place = line === 0 ? field : `${field ?? `Line ${line}`}, column ${column}`;
  return (place ? `${place}: ` : '') + causeOf(error);
};

/** `field` names a box of one line. */
export function useErrorWording(): (error: TextError, field?: string) => string {
  return useTranslated({ zh, en });
}
