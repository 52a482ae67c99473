import type { Bug } from '#api/names.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { reviewEn, reviewZh } from './review-words.ts';

const zh = {
  mode: '方式',
  modes: { quiz: '做题', missed: '错题本', sheet: '试卷', bugs: '找错' },
  giveUp: '看答案',
  retry: '本次不计分，请按题目的要求再写一次。',
  review: reviewZh,
  next: '下一题',
  nextRound: '再做十题',
  round: '本轮各题',
  outcomes: { right: '答对', wrong: '答错' },
  roundScore: (right: number, size: number) => `本轮 ${size} 题已做完，答对 ${right} 题。`,
  score: (right: number, answered: number) => `累计作答 ${answered} 题，答对 ${right} 题。`,
  reset: '清空记录',
  cleared: '成绩、错题和各轮的作答已清空。',
  undo: '撤销',
  redo: '重做本轮',
  homework: '作业',
  noMissed: '错题本是空的。',
  missedHint: (count: number, most: number) =>
    `还有 ${count} 道错题，答对即移出；只保留最近的 ${most} 道。`,

  bugs: {
    name: (k: number) => `程序 ${k}`,
    which: '有错的程序',
    tasks: {
      search:
        '这段程序应返回 T 在 S 中首次出现的位置，没有则返回 0；下标从 1 起，n、m 是两串的长度。它有错，请找一组输入让它出错。',
      table: '这段程序应求出 T 的部分匹配值 lps[1..m]。它有错，请找一个模式串让它出错。',
      kmp: '这段 KMP 应返回 T 在 S 中首次出现的位置，没有则返回 0；下标从 1 起，n、m 是两串的长度，next 已正确求出。它有错，请找一组输入让它出错。',
      c_kmp:
        'S、T 是 C 语言的字符串，长度为 n、m，next[1..m] 已正确求出。这段 KMP 应返回 T 从 S 的第几个字符起首次出现，没有则返回 0。它有错，请找一组输入让它出错。',
      zero_kmp:
        '这段 KMP 的下标从 0 起，n、m 是两串的长度，next 已正确求出。调用者应能由返回值知道 T 是否在 S 中、首次出现在哪里。它有错，请找一组输入让它出错。',
    },
    text: '主串 S',
    pattern: '模式串 T',
    limit: (most: number) => `模式串不能为空，两串都不能超过 ${most} 个字符。`,
    faulty: '这段程序',
    right: '正确的程序',
    same: '结果相同，换一组再试。',
    broken: '✓ 结果不同，你找到了一个反例。',
    mend: '到“代码”页改正它',
    reveal: '揭晓',
    smallest: '填入最短的反例：',
    causes: {
      'early-success': 'j = m 时 T[m] 还没有比较成功；j > m 才是匹配成功。',
      'short-loop': 'i < n 漏掉了主串的最后一个字符，应为 i <= n。',
      'short-both': '两个 < 使 S[n] 和 T[m] 都得不到比较，再用 j >= m 判断成功，位置也少了 1。',
      'reversed-success': '条件写反了：成功时 j = m + 1，反而返回 0。',
      'falls-once': '退一次后仍可能失配，要用 while 一直退到相等或 len = 0。',
      'falls-by-one': '长为 len − 1 的前缀未必也是后缀；次长的相等前后缀长度是 lps[len]。',
      'missing-else':
        '漏了 else，j 退回后 i 也后移，失配的 S[i] 就没有与新的 T[j] 比较。只有 j = 1 时 i 才应后移。',
      resets: 'i 不回溯而 j 回到 1，就漏掉了从已匹配部分内部开始的匹配。j 应退到 next[j]。',
      'one-based':
        'C 语言的字符串从 0 号单元存起。照搬教材从 1 起的下标，就漏掉了首字符，却比较了末尾的 \\0。',
      'zero-for-absent': '下标从 0 起时，0 表示在开头匹配成功；没有找到应返回 −1。',
    } satisfies Record<Bug, string>,
  },
};

const en: typeof zh = {
  mode: 'Mode',
  modes: { quiz: 'Questions', missed: 'Missed', sheet: 'Sheet', bugs: 'Spot the bug' },
  giveUp: 'Show the answer',
  retry: 'This does not count. Write it again as the question asks.',
  review: reviewEn,
  next: 'Next question',
  nextRound: 'Ten more',
  round: 'This round',
  outcomes: { right: 'right', wrong: 'missed' },
  roundScore: (right, size) => `Round finished: ${right} of ${size} right.`,
  score: (right, answered) => `In all: ${right} of ${answered} right.`,
  reset: 'Clear the record',
  cleared: 'The score, the missed questions and the rounds’ marks are cleared.',
  undo: 'Undo',
  redo: 'Do this round again',
  homework: 'Homework',
  noMissed: 'There are no missed questions.',
  missedHint: (count, most) =>
    `${count} left. A right answer removes one, and the latest ${most} are kept.`,

  bugs: {
    name: (k) => `Listing ${k}`,
    which: 'Faulty listing',
    tasks: {
      search:
        'This should return where T first occurs in S, or 0. Indices start at 1, and n and m are the lengths. It has a fault: find an input that breaks it.',
      table:
        'This should compute the partial match values lps[1..m] of T. It has a fault: find a pattern that breaks it.',
      kmp: 'This KMP should return where T first occurs in S, or 0. Indices start at 1, n and m are the lengths, and next is right. It has a fault: find an input that breaks it.',
      c_kmp:
        'S and T are C strings of lengths n and m, and next[1..m] is right. This KMP should return at which character of S, counting from 1, T first occurs, or 0. It has a fault: find an input that breaks it.',
      zero_kmp:
        'This KMP counts from 0, n and m are the lengths, and next is right. Its result should tell the caller whether T occurs in S, and where it first does. It has a fault: find an input that breaks it.',
    },
    text: 'Main string S',
    pattern: 'Pattern T',
    limit: (most) => `T cannot be empty, and neither string can be longer than ${most} characters.`,
    faulty: 'This listing',
    right: 'The right one',
    same: 'They agree. Try another input.',
    broken: '✓ They differ: you broke it.',
    mend: 'Mend it in My code',
    reveal: 'Reveal the fault',
    smallest: 'Try a smallest failing input: ',
    causes: {
      'early-success': 'At j = m, T[m] has not matched yet. Success is j > m.',
      'short-loop': 'i < n leaves out the last character of S. It should be i <= n.',
      'short-both':
        'Neither S[n] nor T[m] is ever compared, and the last line then gives a position that is 1 too small.',
      'reversed-success':
        'The test is the wrong way round: success leaves j = m + 1, and returns 0.',
      'falls-once':
        'One fall back may not be enough. while goes on until the characters are equal or len = 0.',
      'falls-by-one':
        'The prefix of length len − 1 need not be a suffix too. The next longest that is has length lps[len].',
      'missing-else':
        'Without else, i advances after a fall back too, so S[i] never meets the new T[j]. Only at j = 1 should i advance.',
      resets:
        'With i staying and j back at 1, a match that starts inside the matched part is missed. j should fall back to next[j].',
      'one-based':
        'A C string starts in cell 0. The textbook’s indices skip its first character, and compare its closing \\0.',
      'zero-for-absent':
        'From 0, the result 0 means a match at the start. No match should give −1.',
    },
  },
};

export const useWords = () => useTranslated({ zh, en });
