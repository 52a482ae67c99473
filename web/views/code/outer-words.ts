// The few words that are needed before the second script has run.
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  loading: '正在载入编辑器……若一直不出现，请刷新页面。',
  lacksScript:
    '检查代码需要 embed-code.js，而这个网页没有引入它。请网页的作者在 embed.js 旁边加上它。',
  labels: {
    job: '它求的是',
    problem: '评测题目',
    layout: '串的存放',
    language: '语言',
    'counts-from': '位置从几数起',
    'first-index': '首项的下标',
    overlaps: '重叠的匹配',
    'pattern-name': '模式串是',
    step: '步',
  },
};

const en: typeof zh = {
  loading: 'Loading the editor… If it does not come, reload the page.',
  lacksScript:
    'Checking code needs embed-code.js, which this page has not loaded. Its author can add it beside embed.js.',
  labels: {
    job: 'It should find',
    problem: 'Judge’s problem',
    layout: 'Strings are stored',
    language: 'Language',
    'counts-from': 'Positions count from',
    'first-index': 'First entry’s index',
    overlaps: 'Matches that overlap',
    'pattern-name': 'The pattern is',
    step: 'Step',
  },
};

export const useOuterWords = () => useTranslated({ zh, en });
