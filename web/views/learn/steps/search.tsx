// Step 6: run KMP with the table, and set its count beside brute force's.

import { told } from '../../../algorithms/common/telling.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { barsOf } from '../figures.ts';
import { jumps, lastPass } from '../jumps.tsx';
import type { Material, Task } from '../task.ts';

const zh = ({ S, T, convention }: Notation) => ({
  opening: `回到最初的 ${S} 和 ${T}，从头再找一遍。还是一对一对地比，只是每到失配就停下来，由你查表。`,
  found: (count: number) =>
    `再比 ${count} 次就找到了。失配时查表，在 ${S} 上从不回头：你刚刚想出来的，就是 KMP 算法。`,
  counts: (bf: number, kmp: number) =>
    `暴力匹配比较了 ${bf} 次，KMP 只比较了 ${kmp} 次（求表不计在内）。对上的字符越多，省得越多。KMP 是三位发明者姓氏的首字母。${convention === 'lps' ? '第 7 步你的教材用不到，接下来是第 8 步。' : ''}`,
});

const en: typeof zh = ({ S, T, convention }) => ({
  opening: `Let’s search for ${T} in ${S} again, from the start. We compare pair by pair as before, but stop at each mismatch for you to use the table.`,
  found: (count) =>
    `After ${counted(count, 'more comparison')} it is found. Look up each mismatch, and never go back in ${S}: you have just invented KMP.`,
  counts: (bf, kmp) =>
    `Brute force made ${bf} comparisons, and KMP ${kmp} (besides making the table). The longer the near misses, the more it saves. KMP stands for Knuth, Morris and Pratt.${convention === 'lps' ? ' Your book needs no step 7, so step 8 follows.' : ''}`,
});

const wordsOf = told({ zh, en });

export function search(material: Material): Task[] {
  const words = wordsOf(material);
  const { bf, kmp } = material.solution.counts;
  const { scene, comparisons } = lastPass(material);
  return [
    ...jumps(material, words.opening, true),
    {
      prompt: words.found(comparisons),
      note: words.counts(bf.comparisons, kmp.comparisons),
      draw: () => ({ scene, bars: barsOf(material, 'bf', 'kmp') }),
    },
  ];
}
