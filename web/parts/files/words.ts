import { figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import type { Failure } from '../../platform/work/failure.ts';

export const encodingNames: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  gb18030: 'GBK / GB18030',
  big5: 'Big5',
  shift_jis: 'Shift-JIS',
  'euc-kr': 'EUC-KR',
  'windows-1251': 'Windows-1251',
  'windows-1252': 'Windows-1252',
};

export const nameOf = (encoding = '') => encodingNames[encoding] ?? encoding;
const mebibytes = ({ range }: Failure) => (range?.max ?? 0) / 2 ** 20;

type Wordings = Partial<Record<Failure['code'], (failure: Failure) => string | undefined>>;

const zh = {
  encoding: '编码',
  automatic: (found?: string) => (found ? `自动（${nameOf(found)}）` : '自动'),
  guessed: (encoding: string) =>
    `文件不是 UTF-8，按内容推测为 ${nameOf(encoding)}。若出现乱码或漏查，请改选编码。`,
  marked: (encoding: string) =>
    `文件开头的字节顺序标记表明它是 ${nameOf(encoding)}，已按此读入，而不用所选的编码。`,
  failures: {
    unreadable: () => '无法读取这个文件：它可能是文件夹，或在选中后被修改、移动过。请重新选择。',
    'bad-gzip': () => '无法解压：gzip 文件已损坏或不完整。',
    'not-text': ({ subject = '' }) =>
      ({
        pdf: '这是 PDF 文件，其中的文字不以纯文本存储。请把文字复制到 .txt 文件中。',
        office: '这是 Word、Excel 文档或 zip 压缩包。请先另存为 .txt、.csv，或先解压。',
        'utf-32': '文件是 UTF-32 编码，浏览器无法解码。请另存为 UTF-8。',
        binary: '这不像文本文件。若确是文本，请指定它的编码。',
      })[subject],
    undecodable: ({ line = 0, column = 0, subject }) =>
      `第 ${figure(line)} 行第 ${figure(column)} 列的字节不是有效的 ${nameOf(subject)}。文件可能已损坏，或用了别的编码，请改选编码。`,
    'file-too-large': (failure) => `内容太多：最多 ${mebibytes(failure)} MiB（按 UTF-8 计）。`,
  } satisfies Wordings as Wordings,
};

const en: typeof zh = {
  encoding: 'Encoding',
  automatic: (found) => (found ? `Automatic (${nameOf(found)})` : 'Automatic'),
  guessed: (encoding) =>
    `The file is not UTF-8, and looks like ${nameOf(encoding)}. If the text is garbled or matches are missing, choose another encoding.`,
  marked: (encoding) =>
    `The file’s byte-order mark says ${nameOf(encoding)}, so it was read as that, and not in the chosen encoding.`,
  failures: {
    unreadable: () =>
      'The file could not be read. It may be a folder, or have changed or moved since it was chosen. Choose it again.',
    'bad-gzip': () => 'The gzip file could not be unpacked: it is damaged or cut short.',
    'not-text': ({ subject = '' }) =>
      ({
        pdf: 'This is a PDF, which does not store plain text. Copy its text into a .txt file.',
        office: 'This is a Word, Excel or zip file. Save it as .txt or .csv, or unpack it.',
        'utf-32': 'The file is UTF-32, which browsers cannot decode. Save it as UTF-8.',
        binary: 'This does not look like a text file. If it is one, choose its encoding.',
      })[subject],
    undecodable: ({ line = 0, column = 0, subject }) =>
      `The bytes at line ${figure(line)}, column ${figure(column)} are not ${nameOf(subject)}. The file is damaged, or needs another encoding chosen.`,
    'file-too-large': (failure) =>
      `The text is too large: the limit is ${mebibytes(failure)} MiB, counted as UTF-8.`,
  },
};

export const useFileWords = () => useTranslated({ zh, en });

export type { Wordings };
