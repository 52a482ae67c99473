import type { Algorithm } from '#api/match/types.ts';
import { counted, figure } from '../platform/i18n/format.ts';
import { useTranslated } from '../platform/i18n/lang.ts';
import { Digits } from './Digits.tsx';

export const algorithmNames = {
  zh: { bf: 'BF 暴力匹配', kmp: 'KMP · next', nextval: 'KMP · nextval' },
  en: { bf: 'Brute force (BF)', kmp: 'KMP · next', nextval: 'KMP · nextval' },
};

const afterCounts = {
  zh: (passes: number) => `次 · ${figure(passes)} 趟`,
  en: (passes: number) => `in ${counted(passes, 'pass', 'passes')}`,
};

interface Props {
  counts: Record<Algorithm, { comparisons: number; passes: number }>;
}

export function CountBars({ counts }: Props) {
  const names = useTranslated(algorithmNames);
  const afterCount = useTranslated(afterCounts);
  const algorithms = Object.keys(names) as Algorithm[];
  const longest = Math.max(1, ...algorithms.map((algorithm) => counts[algorithm].comparisons));
  return (
    <dl class="bars">
      {algorithms.map((algorithm) => {
        const { comparisons, passes } = counts[algorithm];
        return (
          <div key={algorithm} class={algorithm}>
            <dt>{names[algorithm]}</dt>
            <dd class="bar" aria-hidden="true">
              <span style={{ width: `${(100 * comparisons) / longest}%` }} />
            </dd>
            <dd class="bar-figures">
              <b data-testid={`count-${algorithm}`}>
                <Digits value={comparisons} />
              </b>{' '}
              {afterCount(passes)}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
