// Step 6: run KMP with the table, and set its count beside brute force's.

import { told } from '../../../algorithms/common/telling.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { barsOf } from '../figures.ts';
import { jumps, lastPass } from '../jumps.tsx';
import type { Material, Task } from '../task.ts';

const zh = ({ S, T, convention }: Notation) => ({
  opening: `回到最初的 ${S} 和 ${T}，从头再找一遍。还是一对一对地比，只是每到失配就停下来，由你查表。`,
  rule:
    convention === 'lps' ? '失配时，查最后一个对上的字符那一格。' : `${T}[j] 失配，就查 next[j]。`,
  found: (count: number) =>
    `再比 ${count} 次就找到了。失配时查表，在 ${S} 上从不回头：你刚刚想出来的，就是 KMP 算法。`,
  counts: (bf: number, kmp: number) =>
    `暴力匹配比较了 ${bf} 次，KMP 只比较了 ${kmp} 次（求表不计在内）。最坏情况下，暴力匹配的比较次数接近两串长度之积，KMP 则不超过 ${S} 长度的 2 倍。KMP 是三位发明者姓氏的首字母。${convention === 'lps' ? '第 7 步讲的表只有别的教材才用，我们直接到第 8 步。' : ''}`,
});

const en: typeof zh = ({ S, T, convention }) => ({
  opening: `Let’s search for ${T} in ${S} again, from the start. We compare pair by pair as before, but stop at each mismatch for you to use the table.`,
  rule: `At a mismatch, read the entry of the ${convention === 'lps' ? 'last letter that matched' : `letter of ${T} that failed`}.`,
  found: (count) =>
    `After ${counted(count, 'more comparison')} it is found. Use the table at each mismatch, and never go back in ${S}: you have just invented KMP.`,
  counts: (bf, kmp) =>
    `Brute force made ${bf} comparisons. KMP made ${kmp}, not counting building the table. At worst, brute force needs about the two lengths multiplied, and KMP at most twice the length of ${S}. KMP stands for Knuth, Morris and Pratt.${convention === 'lps' ? ' Step 7 is about a table that only other books use, so we go on to step 8.' : ''}`,
});

const wordsOf = told({ zh, en });

export function search(material: Material): Task[] {
  const words = wordsOf(material);
  const { bf, kmp } = material.solution.counts;
  const { scene, comparisons } = lastPass(material);
  return [
    ...jumps(material, { prompt: words.opening, note: words.rule }),
    {
      prompt: words.found(comparisons),
      note: words.counts(bf.comparisons, kmp.comparisons),
      draw: () => ({ scene, bars: barsOf(material, 'bf', 'kmp') }),
    },
  ];
}
