import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const zh = {
  copy: '复制',
  copyTitle: '复制为表格',
  format: '格式',
  hints: {
    markdown: '可贴入 GitHub、CSDN、Typora 等。',
    latex: '含汉字时，请用 XeLaTeX 编译并加载 ctex 宏包。',
    cells: '贴入 Word、Excel、WPS 后即为表格。',
  },
  save: '保存图片',
  saveAs: (format: string) => `保存为 ${format}`,
  which: '图片内容',
  saveHint: '图片与屏幕上的当前步骤一致。',
  gifHint: (steps: number, most: number) =>
    steps > most
      ? `动图最多 ${most} 步，而全过程有 ${figure(steps)} 步，所以从屏幕上的这一步起保存。`
      : `动图演示全过程，共 ${steps} 步（最多 ${most} 步）。`,
  making: '正在生成动图',
  cancel: '取消',
  longPress: '在手机上也可长按图片保存。',
};

const en: typeof zh = {
  copy: 'Copy',
  copyTitle: 'Copy as a table',
  format: 'Format',
  hints: {
    markdown: 'For GitHub, CSDN, Typora and the like.',
    latex: 'If it has Chinese characters, compile with XeLaTeX and the ctex package.',
    cells: 'Pastes as a table into Word, Excel and WPS.',
  },
  save: 'Save picture',
  saveAs: (format) => `Save as ${format}`,
  which: 'What to draw',
  saveHint: 'The picture shows the step on the screen.',
  gifHint: (steps, most) =>
    steps > most
      ? `An animation holds up to ${most} steps. This run has ${figure(steps)}, so it starts at the one on the screen.`
      : `An animation of the whole run: ${counted(steps, 'step')} (the limit is ${most}).`,
  making: 'Making the animation',
  cancel: 'Cancel',
  longPress: ' On a phone, a long press on it also saves it.',
};

export const useExportWords = () => useTranslated({ zh, en });
