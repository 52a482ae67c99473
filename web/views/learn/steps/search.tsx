// Step 6: run KMP with the table, and set its count beside brute force's.

import { told } from '../../../algorithms/common/telling.ts';
import type { Notation } from '../../../platform/book.ts';
import { counted } from '../../../platform/i18n/format.ts';
import { barsOf } from '../figures.ts';
import { jumps, lastPass } from '../jumps.tsx';
import type { Material, Task } from '../task.ts';

const zh = ({ S }: Notation) => ({
  found: (count: number) =>
    `再比 ${count} 次就找到了。失配时查表滑动，在 ${S} 上从不回头：这就是 KMP 算法。`,
  counts: (bf: number, kmp: number) =>
    `暴力匹配比较了 ${bf} 次，KMP 只比较了 ${kmp} 次（建表不计在内）。它以三位发明者 Knuth、Morris、Pratt 命名。`,
});

const en: typeof zh = ({ S }) => ({
  found: (count) =>
    `After ${counted(count, 'more comparison')} it is found. Slide by the table, and never go back in ${S}: you have just invented KMP.`,
  counts: (bf, kmp) =>
    `Brute force made ${bf} comparisons, and KMP ${kmp} (not counting the work on the table). It is named after Knuth, Morris and Pratt.`,
});

const wordsOf = told({ zh, en });

export function search(material: Material): Task[] {
  const words = wordsOf(material);
  const { bf, kmp } = material.solution.counts;
  const { scene, comparisons } = lastPass(material);
  return [
    ...jumps(material, material.questions, true),
    {
      prompt: words.found(comparisons),
      note: words.counts(bf.comparisons, kmp.comparisons),
      draw: () => ({ scene, bars: barsOf(material, 'bf', 'kmp') }),
    },
  ];
}
