import type { ComponentChildren } from 'preact';
import type { Notation } from '../../platform/book.ts';
import { figure } from '../../platform/i18n/format.ts';
import { told } from '../common/telling.ts';

type Part = ComponentChildren;
/** Where T's last copy of the bad character lies, seen from j. */
type Side = 'absent' | 'left' | 'right';

const zh = ({ T }: Notation) => ({
  badCharacter: (entry: Part, side: Side, rule: Part) => (
    <>
      {entry}，
      {
        {
          absent: `${T} 中没有这个字符，可整个滑过它`,
          left: `让 ${T} 中最右的这个字符对准它`,
          right: '在 j 的右边，而模式串不能左移',
        }[side]
      }
      ：右滑 {rule} 位。
    </>
  ),
  bothRules: (entry: Part, rule: Part, suffix: Part, lead: number, by: number) => (
    <>
      坏字符规则：{entry}，可滑 {rule} 位；好后缀规则：可滑 {suffix} 位。
      <b>{lead === 0 ? '两者相同' : `取${lead > 0 ? '坏字符' : '好后缀'}规则`}</b>，右滑{' '}
      {figure(by)} 位。
    </>
  ),
  period: (entry: Part) => <>模式串右滑一个周期，即 {entry} 位。</>,
  readsEnd: (read: Part, entry: Part) => (
    <>
      {T} 的末位对着 {read}，查得 {entry}，
    </>
  ),
  readsAfter: (read: Part, entry: Part) => (
    <>
      紧跟在 {T} 之后的是 {read}，查得 {entry}，
    </>
  ),
  nothingAfter: `${T} 之后已没有字符，查找结束。`,
  characterIsSafe: (read: Part) => (
    <>更近的位置上，对着 {read} 的都是别的字符，跳过不会漏掉匹配。</>
  ),
  suffixIsSafe: (failed: boolean) =>
    `更近的位置${failed ? '要么与已匹配的后缀冲突，要么在失配处又遇上同一个字符' : '都与已匹配的字符冲突'}，跳过不会漏掉匹配。`,
});

const en: typeof zh = ({ T }) => ({
  badCharacter: (entry, side, rule) => (
    <>
      {entry}
      {
        {
          absent: `, as ${T} has no such character, so it slides past`,
          left: `, so ${T} slides that character under it`,
          right: ` is right of j, but ${T} never slides left`,
        }[side]
      }
      : the slide is {rule}.{' '}
    </>
  ),
  bothRules: (entry, rule, suffix, lead, by) => (
    <>
      Bad character: {entry} allows {rule}. Good suffix: {suffix}.{' '}
      <b>{lead === 0 ? 'They agree' : `The ${lead > 0 ? 'bad character' : 'good suffix'} wins`}</b>:{' '}
      {T} slides by {figure(by)}.{' '}
    </>
  ),
  period: (entry) => (
    <>
      {T} slides by its period, {entry}.{' '}
    </>
  ),
  readsEnd: (read, entry) => (
    <>
      {T}’s end lies at {read}, and {entry}:{' '}
    </>
  ),
  readsAfter: (read, entry) => (
    <>
      Just after {T} stands {read}, and {entry}:{' '}
    </>
  ),
  nothingAfter: `No character follows ${T}, so the search ends.`,
  characterIsSafe: (read) => (
    <>Any shorter slide puts another character under {read}, so no match is missed. </>
  ),
  suffixIsSafe: (failed) =>
    `Any shorter slide clashes with what matched${failed ? ', or tries the character that failed again' : ''}, so no match is missed. `,
});

export const skipWords = told({ zh, en });
