import { useContext } from 'preact/hooks';
import { type Algorithm, algorithms } from '#api/names.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { LangContext, useTranslated } from '../../platform/i18n/lang.ts';
import { Digits } from '../../ui/Digits.tsx';
import { type Convention, entryOf } from './list.ts';

const afterCounts = {
  zh: (passes: number) => `次 · ${figure(passes)} 趟`,
  en: (passes: number) => `in ${counted(passes, 'pass', 'passes')}`,
};

interface Props {
  counts: Record<Algorithm, { comparisons: number; passes: number }>;
  convention?: Convention;
}

export function CountBars({ counts, convention = 'next' }: Props) {
  const lang = useContext(LangContext);
  const afterCount = useTranslated(afterCounts);
  const longest = Math.max(1, ...algorithms.map((algorithm) => counts[algorithm].comparisons));
  return (
    <dl class="bars">
      {algorithms.map((algorithm) => {
        const { comparisons, passes } = counts[algorithm];
        return (
          <div key={algorithm} class={algorithm}>
            <dt>{entryOf(algorithm, convention).words[lang].name}</dt>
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
