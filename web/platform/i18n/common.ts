// The words of the frame around the views, and of ui/.
import type { BadValue } from '../state/params.ts';
import { figure } from './format.ts';
import { useTranslated } from './lang.ts';

type Expected = BadValue['expected'];

const zh = {
  views: '主题',
  chapter: '本章',
  actions: '分享与设置',
  book: '教材',
  otherLang: 'English',
  toTheme: { light: '切换到浅色', dark: '切换到深色' },
  close: '关闭',
  dismiss: '知道了',
  openInFull: '展开完整页面',
  preview: '预览',
  examples: '例题',
  chooseExample: '选择例题…',
  working: '正在计算…',
  backTo: (view: string) => `← 返回${view.replace(/^\w/, ' $&')}`,
  pager: {
    first: '第一页',
    back: '上一页',
    forward: '下一页',
    last: '最后一页',
    shown: (first: number, last: number, total: number) =>
      `第 ${figure(first)}${last > first ? `～${figure(last)}` : ''} 条，共 ${figure(total)} 条`,
  },
  clipboard: {
    copy: '复制',
    copied: '已复制',
    refused: '浏览器不允许自动复制。文本已选中，请按 Ctrl+C。',
  },
  noWebAssembly: '浏览器没有启用 WebAssembly，本页无法计算。',
  noWebAssemblyAdvice:
    '请在浏览器设置中启用它（“增强安全”“锁定模式”等选项会将其关闭），或换用新版 Chrome、Edge、Firefox、Safari，然后刷新。',
  notStarted: '本页未能启动：浏览器可能太旧，或内存不足。',
  notStartedAdvice: '请关闭其他页面后刷新，或换用新版 Chrome、Edge、Firefox、Safari。',
  downloadPage: {
    label: '下载本页',
    withScreen: '连同当前输入一起下载',
    hint: '只有一个文件，不联网也能用。',
    started: '打开 chuan.html 即可使用。若在微信、QQ 中未能下载，请选“在浏览器打开”后再试。',
  },
  unsaved: (limit: number) =>
    `输入太长，地址栏存不下（上限 ${figure(limit)} 个字符）。计算不受影响，但刷新后输入不会保留。`,
  /** Follows the value's label. */
  badValue(value: string, expected: Expected) {
    const valid =
      expected === 'integer'
        ? '应为整数'
        : 'min' in expected
          ? expected.max < expected.min
            ? '当前没有可取的值'
            : `应为 ${figure(expected.min)}～${figure(expected.max)}`
          : `可取 ${expected.join('、')}`;
    return ` 的值“${value}”无效，${valid}。现按默认值显示。`;
  },
  storage: {
    unavailable: '浏览器不允许保存，或存储已满。仍可继续，但新的记录在关闭页面后不会保留。',
    unreadable:
      '已有的记录无法读取（已损坏，或来自更新的版本），现保持原样。仍可继续，但新的记录不会保存。',
  },
  folded: '文本很长，框内只显示末尾一段；全选即选中整个文本。',
  unfold: '显示全文（较慢）',
  player: {
    first: '回到开头',
    back: '上一步',
    play: '播放',
    pause: '暂停',
    forward: '下一步',
    last: '跳到结果',
    speed: '播放速度',
  },
  blanks: { space: '空格', tab: '制表符', lineFeed: '换行符', carriageReturn: '回车符' },
};

const en: typeof zh = {
  views: 'Topics',
  chapter: 'Chapter',
  actions: 'Share and settings',
  book: 'Book',
  otherLang: '中文',
  toTheme: { light: 'Switch to the light theme', dark: 'Switch to the dark theme' },
  close: 'Close',
  dismiss: 'OK',
  openInFull: 'Open in full',
  preview: 'Preview',
  examples: 'Examples',
  chooseExample: 'Choose an example…',
  working: 'Working…',
  backTo: (view) => `← Back to ${view}`,
  pager: {
    first: 'First page',
    back: 'Previous page',
    forward: 'Next page',
    last: 'Last page',
    shown: (first, last, total) =>
      `${figure(first)}${last > first ? `–${figure(last)}` : ''} of ${figure(total)}`,
  },
  clipboard: {
    copy: 'Copy',
    copied: 'Copied',
    refused: 'The browser did not allow copying. The text is selected: press Ctrl+C.',
  },
  noWebAssembly: 'WebAssembly is turned off in this browser, so the page cannot compute.',
  noWebAssemblyAdvice:
    'Turn it on in the settings (enhanced security and lockdown modes turn it off), or use a current Chrome, Edge, Firefox or Safari. Then reload.',
  notStarted: 'The page could not start: the browser may be too old, or short of memory.',
  notStartedAdvice:
    'Close other pages and reload, or use a current Chrome, Edge, Firefox or Safari.',
  downloadPage: {
    label: 'Download this page',
    withScreen: 'Download a copy that opens on this screen',
    hint: 'One file, which works offline.',
    started: 'Open chuan.html to use it. If an app such as WeChat saved nothing, try in a browser.',
  },
  unsaved: (limit) =>
    `The input is too long for the address (the limit is ${figure(limit)} characters). The results are complete, but a reload will not keep the input.`,
  badValue(value, expected) {
    const valid =
      expected === 'integer'
        ? 'it must be a whole number'
        : 'min' in expected
          ? expected.max < expected.min
            ? 'there are none here'
            : `it must be from ${figure(expected.min)} to ${figure(expected.max)}`
          : `it takes ${expected.join(', ')}`;
    return ` cannot be “${value}” (${valid}). The default is shown instead.`;
  },
  storage: {
    unavailable:
      'The browser’s storage is off or full. You can go on, but new work lasts only until the page is closed.',
    unreadable:
      'The stored record is damaged or from a newer version, and is left as it is. You can go on, but new work is not saved.',
  },
  folded: 'The text is long, so the box shows only its end. Select all selects the whole text.',
  unfold: 'Show it all (slower)',
  player: {
    first: 'Go to the start',
    back: 'Step back',
    play: 'Play',
    pause: 'Pause',
    forward: 'Step forward',
    last: 'Go to the result',
    speed: 'Speed',
  },
  blanks: { space: 'space', tab: 'tab', lineFeed: 'line feed', carriageReturn: 'carriage return' },
};

export const useCommonWords = () => useTranslated({ zh, en });
