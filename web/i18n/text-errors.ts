// Errors in typed text. The English causes are the API's own.
import {
  type Cause,
  causeOf,
  type TextError,
  type TextErrorCode,
} from '../../wasm/api/text-error.ts';
import { figure } from './format.ts';
import { useTranslated } from './lang.ts';

const between = (min: number, max: number) =>
  min === max ? `只能是 ${min}` : `应在 ${figure(min)}～${figure(max)} 之间`;

const causes: Record<TextErrorCode, Cause> = {
  'program-too-large': ({ max }) => `内容太多：最多 ${max / 2 ** 20} MiB。`,
  'empty-program': () => '还没有输入内容。',
  unexpected: ({ subject }) => `这里不应出现“${subject}”。是否漏了逗号或括号？`,
  'missing-value': () => '这里缺少一个值。',
  'unclosed-quote': () => '这个引号在本行内没有配对。',
  'unclosed-bracket': () => '这个括号在本行内没有配对。',
  'too-deep': ({ max }) => `嵌套太深：最多 ${max} 层。`,
  'unknown-function': ({ subject }) => `没有“${subject}”这个操作。`,
  'wrong-argument-count': ({ subject, min, max }) =>
    `${subject} 应有 ${min === max ? min : `${min} 或 ${max}`} 个参数。`,
  'over-budget': ({ max }) => `计算量太大：一次求值最多处理 ${figure(max)} 个单元。`,
  'failed-name': ({ subject, min }) => `第 ${min} 行有误，所以 ${subject} 没有值。`,

  'unknown-name': ({ subject }) => `前面没有定义 ${subject}。串名区分大小写，串值要加引号。`,
  'destroyed-name': ({ subject, min }) => `${subject} 已在第 ${min} 行被销毁。`,
  'not-a-name': ({ subject }) => `这里应是串名，而不是 ${subject}。`,
  'not-a-string': ({ subject }) => `这里应是串，而 ${subject} 不是。`,
  'not-a-number': ({ subject }) => `这里应是整数，而 ${subject} 不是。`,
  'number-too-large': ({ max }) => `数太大：最大为 ${figure(max)}。`,
  'pos-out-of-range': ({ subject, min, max }) =>
    `位置 ${subject} 不合法：${max < min ? '空串没有可取的位置' : between(min, max)}。`,
  'len-out-of-range': ({ subject, min, max }) =>
    `长度 ${subject} 不合法：从该位置起，长度${between(min, max)}。`,
  'empty-pattern': () => 'Replace 中被替换的串不能是空串，长度至少为 1。',
  'string-too-long': ({ max }) => `串太长：最多 ${figure(max)} 个字符。`,
  'fixed-overflow': ({ subject, max }) =>
    `定长顺序串只能存 0～${max} 个字符。按教材的做法，超出的部分会被截断：“${subject}”。`,
};

const zh = (error: TextError) =>
  (error.line > 0 ? `第 ${error.line} 行第 ${error.column} 列：` : '') + causes[error.code](error);

const en = (error: TextError) =>
  (error.line > 0 ? `Line ${error.line}, column ${error.column}: ` : '') + causeOf(error);

/** The core quotes at most this much. */
const quotedLength = 200;

export function useErrorWording(): (error: TextError) => string {
  const word = useTranslated({ zh, en });
  return (error) => {
    const cut = Array.from(error.subject).length >= quotedLength;
    return word({ ...error, subject: cut ? `${error.subject}…` : error.subject });
  };
}
