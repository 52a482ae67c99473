import type { ComponentChildren } from 'preact';
import type { Role } from '#api/names.ts';
import type { Fault } from '#api/virus/cases.ts';
import type { VirusNotice } from '#api/virus/types.ts';
import type { Wordings } from '../../parts/files/words.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import type { Failure } from '../../platform/work/failure.ts';
import { visible } from '../../ui/glyph.ts';

const faultyCharacter = ({ code, detail }: Fault) =>
  code === 'not-a-letter' ? visible(String.fromCodePoint(detail)) : '';

const unsureColumns = (roles: readonly Role[]) =>
  roles.flatMap((role, k) => (role === 'unsure' ? k + 1 : []));

const lacking = (roles: readonly Role[]) =>
  (['virus', 'dna'] as const).filter((it) => !roles.includes(it));

const zhForeign = ({ subject }: Failure) =>
  `这是 ${subject} 格式，本页不能读取。请转换为 FASTA 格式，或只粘贴序列本身。`;
const enForeign = ({ subject }: Failure) =>
  `This is ${subject}, which the page does not read. Convert it to FASTA, or paste only the sequence.`;

const zh = {
  inputs: {
    mode: '输入方式',
    pair: '分别输入',
    batchMode: '批量（每行一组）',
    virus: '病毒的 DNA（环状）',
    dna: '人的 DNA（线状）',
    batch: '检测数据',
    open: '从文件读入…',
    unchanged: '文件没有读入，框内的内容和下面的结果仍是原来的。',
    reading: '正在读入…',
    rule: '病毒的 DNA 是环状的，从任一处断开所得的串只要在人的 DNA 中出现，即为感染。字母不区分大小写。',
    pairHint: '两边都可以是 FASTA，含多条记录时逐对检测。',
    batchHint:
      '每行先写病毒，再写人的 DNA，用空格、制表符、逗号或分号隔开；首行可写组数或表头，末行可写 0 0。',
  },
  fault(fault: Fault, inBatch: boolean): string {
    const side = fault.side === 'virus' ? '病毒的 DNA' : '人的 DNA';
    const line = `第 ${figure(fault.line)} 行`;
    const place = `${line}第 ${figure(fault.column)} 列`;
    return {
      missing: inBatch
        ? `${line}缺少${side}。`
        : `请输入${side}${fault.line > 1 ? `（${line}）` : ''}。`,
      'not-a-letter': `${inBatch ? '' : `${side} `}${place}的“${faultyCharacter(fault)}”不是英文字母。`,
      'too-long': `${side}（${line}）太长：最多 ${figure(fault.detail)} 个字母。`,
      'extra-columns': `${line}从第 ${figure(fault.column)} 个字符起有多余的内容：分不清哪两列是病毒和人的 DNA。请在表的各列上方选定，或删去多余内容。`,
    }[fault.code];
  },
  remark({ kind, line, lastLine, stated }: VirusNotice, count: number): string {
    const lines = `第 ${line}${lastLine > line ? `～${lastLine}` : ''} 行`;
    const side = `${kind.endsWith('virus') ? '病毒' : '人'}的 DNA：${lines}`;
    const joined = `${side}已连成一条序列。多条序列请各加一行“>名称”；每行一组的数据请用“批量”。`;
    const preamble = `${side}在第一个“>名称”行之前，不算序列，已跳过。`;
    const numbers = `${side}中的数字视为位置编号，已略去。`;
    const gaps = `${side}中的空位符（- . * ~）已略去，不计入位置。`;
    return {
      title: `${lines}视为标题，已跳过。`,
      header: `${lines}视为表头，按它确定各列。`,
      comment: `${lines}是注释，已跳过。`,
      'after-end': `${lines}在结束标志 0 0 之后，已跳过。`,
      'wrong-count': `${lines}写的组数是 ${figure(stated)}，实际有 ${figure(count)} 组，已全部处理。`,
      'joined-virus': joined,
      'joined-dna': joined,
      'preamble-virus': preamble,
      'preamble-dna': preamble,
      'numbers-virus': numbers,
      'numbers-dna': numbers,
      'gaps-virus': gaps,
      'gaps-dna': gaps,
      'id-column': `没有表头：第 1 列视为编号或名称，第 ${stated} 列视为病毒，第 ${stated + 1} 列视为人的 DNA。若不是这样，请在表的各列上方改选。`,
      'word-by-word': `${lines}的组数之后并非每行一组，已按教材程序的读法，依次每两个串作为一组。`,
      'joined-row': `${lines}是同一组：引号内的单元格含有换行。`,
      'unused-column': `第 ${stated} 列也像是序列，但没有参与检测。若要检测它，请在该列上方改选。`,
      'other-verdict': `${lines}：有 ${figure(stated)} 组在文件中写的结果与本页算得的不同。请核对其中的两列是否都是序列，而不是名称。`,
      'other-header': `${lines}的表头与前面的次序不同，已跳过。请把这些行单独检测。`,
    }[kind];
  },
  moreRemarks: (count: number) => `另有 ${figure(count)} 条类似提示。`,
  noCases: '没有可检测的数据。请每行输入一组。',
  noRoom: '浏览器存不下这么多结果。请把数据分成几批检测。',
  failures: {
    'fasta-alone': () => 'FASTA 不区分病毒和人。请改用“分别输入”，把两方各放一个框。',
    fastq: zhForeign,
    genbank: zhForeign,
    embl: zhForeign,
    clustal: zhForeign,
    'too-many-cases': ({ range }) => `数据太多：最多 ${figure(range?.max ?? 0)} 组。`,
    'too-many-letters': ({ range }) => `数据太多：各组合计最多 ${figure(range?.max ?? 0)} 个字母。`,
  } satisfies Wordings as Wordings,

  table: {
    title: '检测结果',
    summary: (count: number, infected: number, faulty: number) =>
      `共 ${figure(count)} 组：${figure(infected)} 组感染，${figure(count - infected - faulty)} 组未感染${faulty > 0 ? `，${figure(faulty)} 组有误` : ''}`,
    asRead: '读入的数据',
    doubt(roles: readonly Role[]): string {
      const unsure = unsureColumns(roles);
      const wanted = lacking(roles).map((role) => (role === 'virus' ? '病毒' : '人的 DNA'));
      const why =
        unsure.length > 1
          ? `第 ${unsure.join('、')} 列都可能是序列，单凭表头分不清。`
          : unsure.length > 0
            ? `第 ${unsure[0]} 列可能是姓名，而不是序列。`
            : '';
      return `${why}请在各列上方选定哪一列是${wanted.join('、哪一列是')}，选定后才给出结果。`;
    },
    case: '组',
    sides: ['病毒', '人的 DNA'],
    result: '结果',
    roles: { name: '名称', virus: '病毒', dna: 'DNA', kept: '保留', unsure: '请选' },
    roleOf: (column: number, heading: string): string =>
      `第 ${column} 列${heading && `（${heading}）`}的用途`,
    columnRoles: '各列的用途',
    seemsSwapped: '多数组的病毒比人的 DNA 还长，不可能感染。若是两列写反了，请在列的上方改选。',
    roleHint: '各列的用途可在其上方改选，“保留”的列只随结果保存。',
    fileSays: (verdict: string) => `文件中写的是 ${verdict}`,
    nextDisputed: '下一组与文件不符的',
    show: (k: number) => `查看第 ${k} 组`,
    hint: '点组号，看该组的检测过程。',
    nextFaulty: '下一组有误的',
    yes: (position: number) => `YES · 位置 ${figure(position)}`,
    saveText: '保存为三列文本',
    saveCsv: '保存为 CSV',
    line: '行号',
    pairHeadings: ['病毒名称', '病毒', '人的名称', '人的 DNA'],
    resultHeadings: ['结果', '出现的串', '位置', '错误'],
    unheaded: (role: Role, column: number): string =>
      role === 'kept' || role === 'unsure'
        ? `第 ${column} 列`
        : { name: '名称', virus: '病毒', dna: '人的 DNA' }[role],
    marks: { virus: '病毒', dna: 'DNA' },
    cutCell: (length: number) => `…（共 ${length} 个字母，其余从略）`,
  },

  result: {
    title: (k?: number): string => (k ? `第 ${figure(k)} 组` : '结论'),
    infected: '感染（YES）',
    clean: '未感染（NO）',
    hit: (shift: number, rotation: ComponentChildren, position: number) => (
      <>
        从病毒的第 {figure(shift + 1)} 个字符起绕环一周，得 {rotation}，它出现在人的 DNA 的位置{' '}
        {figure(position)}。
      </>
    ),
    miss: (m: number) =>
      m === 1
        ? '病毒不在人的 DNA 中。'
        : `从环上 ${figure(m)} 个起点中的任何一个读起，所得的串都不在人的 DNA 中。`,
    undecided: '尚无结论',
    notBegun: '将从病毒的第 1 个字符起，依次试每个起点。',
    notFrom: (start: number) =>
      `从第 ${start} 个字符起绕环一周，所得的串不在人的 DNA 中，再试下一个起点。`,
    longer: '病毒比人的 DNA 还长，不可能在其中出现。',
    ring: (m: number, start?: number): string =>
      `病毒的环，长 ${figure(m)}${start ? `，从第 ${figure(start)} 个字符起顺时针读` : ''}`,
    start: '起点',
    dna: (n: number) => `人的 DNA，n = ${figure(n)}`,
  },

  steps: {
    title: '教材的方法',
    method:
      '将病毒序列连续写两遍，依次取出 m 个长为 m 的子串，逐个与人的 DNA 作模式匹配，匹配成功即停止。',
    doubled: '连续写两遍的病毒序列',
    slider: '已试的子串数',
    position: (step: number | undefined, length: number): string =>
      step === undefined ? `共试了 ${length} 个子串` : `已试 ${step} / ${length} 个`,
    before: '还没有开始匹配。',
    tried: (k: number, last: number, rotation: ComponentChildren, position: number | null) => (
      <>
        取第 {k < last ? `${k}～${last}` : k} 个字符 {rotation}：
        {position === null ? '不在人的 DNA 中。' : `在位置 ${position} 匹配成功，结束。`}
      </>
    ),
    headings: ['起点', '子串', '位置', 'BF', 'KMP'],
    none: '无',
    total: '比较次数合计',
    hint: 'BF、KMP 两列是比较次数，不含求 next。点子串，可在“模式匹配”中看每一趟。',
    tooLong: (virus: number, dna: number) =>
      `病毒长度不超过 ${figure(virus)}、人的 DNA 长度不超过 ${figure(dna)} 时，才逐步演示。结论由 O(n + m) 的算法求得，与教材的方法一致。`,
  },
};

const en: typeof zh = {
  inputs: {
    mode: 'Form of input',
    pair: 'Virus and person',
    batchMode: 'Batch (one pair per line)',
    virus: 'Virus DNA (circular)',
    dna: 'Person’s DNA (linear)',
    batch: 'Cases',
    open: 'Read a file…',
    unchanged: ' The file was not read: the box and the results are as before.',
    reading: 'Reading…',
    rule: 'The virus is a ring. A person is infected if the ring, cut open at any place, occurs in their DNA. Letter case is ignored.',
    pairHint: 'Either side may be FASTA; with several records, every pair is tested.',
    batchHint:
      'A line has the virus, then the DNA, with a space, tab, comma or semicolon between. A count or a header may come first, or 0 0 last.',
  },
  fault(fault, inBatch) {
    const side = fault.side === 'virus' ? 'the virus' : 'the person’s DNA';
    const line = `Line ${figure(fault.line)}`;
    const place = `${line}, column ${figure(fault.column)}`;
    return {
      missing: `${line}: ${side} is ${inBatch ? 'missing' : 'empty'}.`,
      'not-a-letter': `${place}: “${faultyCharacter(fault)}” in ${side} is not a letter from A to Z.`,
      'too-long': `${line}: ${side} is too long. The limit is ${figure(fault.detail)} letters.`,
      'extra-columns': `${line} has more than a virus and a DNA, from character ${figure(fault.column)}, so the columns are ambiguous. Pick the two above the table, or remove the rest.`,
    }[fault.code];
  },
  remark({ kind, line, lastLine, stated }, count) {
    const lines = lastLine > line ? `Lines ${line}–${lastLine}` : `Line ${line}`;
    const side = `${lines} of the ${kind.endsWith('virus') ? 'virus' : 'person’s DNA'}`;
    const joined = `${side} were joined into one sequence. For several, put a “>name” line above each; for a pair per line, use “Batch”.`;
    const preamble = `${side}: skipped, as text before the first “>name” line.`;
    const numbers = `${side}: position numbers were dropped.`;
    const gaps = `${side}: gaps (- . * ~) were dropped, and positions do not count them.`;
    return {
      title: `${lines}: skipped as a title.`,
      header: `${lines}: read as the header that names the columns.`,
      comment: `${lines}: skipped as a comment.`,
      'after-end': `${lines}: skipped, after the closing 0 0.`,
      'wrong-count': `${lines} promises ${counted(stated, 'case')}, but there ${count === 1 ? 'is' : 'are'} ${figure(count)}. All were read.`,
      'joined-virus': joined,
      'joined-dna': joined,
      'preamble-virus': preamble,
      'preamble-dna': preamble,
      'numbers-virus': numbers,
      'numbers-dna': numbers,
      'gaps-virus': gaps,
      'gaps-dna': gaps,
      'id-column': `With no header, column 1 was read as an id or name, column ${stated} as the virus and column ${stated + 1} as the DNA. If that is wrong, change it above the columns.`,
      'word-by-word': `${lines}: the words after the count were paired in order, whatever their lines, as the textbook’s program reads them.`,
      'joined-row': `${lines}: read as one case, because a quoted cell holds a line break.`,
      'unused-column': `Column ${stated} looks like sequences too, and was not tested. To test it, change its role above the column.`,
      'other-verdict': `${lines}: for ${counted(stated, 'case')}, the file’s own verdict differs from the one found here. Check that both columns hold sequences, and not names.`,
      'other-header': `${lines}: skipped, because their header has the columns in another order. Test them as a batch of their own.`,
    }[kind];
  },
  moreRemarks: (count) => `And ${figure(count)} more like these.`,
  noCases: 'There are no cases. Type one a line.',
  noRoom: 'The browser has no room for so many results. Test the data in parts.',
  failures: {
    'fasta-alone': () => 'This is FASTA, which holds one side only. Use “Virus and person”.',
    fastq: enForeign,
    genbank: enForeign,
    embl: enForeign,
    clustal: enForeign,
    'too-many-cases': ({ range }) => `Too many cases: the limit is ${figure(range?.max ?? 0)}.`,
    'too-many-letters': ({ range }) =>
      `Too much data: the limit is ${figure(range?.max ?? 0)} letters in all cases together.`,
  },

  table: {
    title: 'Results',
    summary: (count, infected, faulty) =>
      `${counted(count, 'case')}: ${figure(infected)} infected, ${figure(count - infected - faulty)} not${faulty > 0 ? `, ${figure(faulty)} with an error` : ''}`,
    asRead: 'The table as read',
    doubt(roles) {
      const unsure = unsureColumns(roles);
      const wanted = lacking(roles).map((role) => (role === 'virus' ? 'the virus' : 'the DNA'));
      const why =
        unsure.length > 1
          ? `The header does not tell columns ${unsure.slice(0, -1).join(', ')} and ${unsure.at(-1)} apart. `
          : unsure.length > 0
            ? `Column ${unsure[0]} may hold names, and not sequences. `
            : '';
      return `${why}Above the columns, pick ${wanted.join(' and ')}. There is no verdict until then.`;
    },
    case: 'Case',
    sides: ['Virus', 'Person’s DNA'],
    result: 'Result',
    roles: { name: 'Name', virus: 'Virus', dna: 'DNA', kept: 'Kept', unsure: 'Pick…' },
    roleOf: (column, heading) => `Role of column ${column}${heading && `, ${heading}`}`,
    columnRoles: 'The columns’ roles',
    seemsSwapped:
      'In most cases the virus is longer than the DNA, so it cannot occur. If the two columns are the other way round, change their roles.',
    roleHint: 'Each column’s role can be changed above it. A kept column is only saved. ',
    fileSays: (verdict) => `The file says ${verdict}`,
    nextDisputed: 'Next that differs from the file',
    show: (k) => `Show case ${k}`,
    hint: 'Select a case’s number to see how it is decided.',
    nextFaulty: 'Next error',
    yes: (position) => `YES, at ${figure(position)}`,
    saveText: 'Save three columns',
    saveCsv: 'Save CSV',
    line: 'Line',
    pairHeadings: ['Virus name', 'Virus', 'Person name', 'Person DNA'],
    resultHeadings: ['Result', 'Rotation', 'Position', 'Error'],
    unheaded: (role, column) =>
      role === 'kept' || role === 'unsure'
        ? `Column ${column}`
        : { name: 'Name', virus: 'Virus', dna: 'Person DNA' }[role],
    marks: { virus: 'virus', dna: 'DNA' },
    cutCell: (length) => `… (${length} letters in all)`,
  },

  result: {
    title: (k) => (k ? `Case ${figure(k)}` : 'Verdict'),
    infected: 'Infected (YES)',
    clean: 'Not infected (NO)',
    hit: (shift, rotation, position) => (
      <>
        Read once round the ring from letter {figure(shift + 1)}, the virus is {rotation}, which
        occurs at position {figure(position)} of the person’s DNA.
      </>
    ),
    miss: (m) =>
      m === 1
        ? 'The virus does not occur in the person’s DNA.'
        : `None of the ring’s ${figure(m)} rotations occurs in the person’s DNA.`,
    undecided: 'Not decided yet',
    notBegun: 'Each start on the ring is tried in turn, from letter 1.',
    notFrom: (start) =>
      `Read from letter ${start}, the ring is not in the DNA. The next start follows.`,
    longer: 'The virus is longer than the person’s DNA, so it cannot occur there.',
    ring: (m, start) =>
      `The virus as a ring of ${figure(m)}${start ? `, read clockwise from letter ${figure(start)}` : ''}`,
    start: 'start',
    dna: (n) => `Person’s DNA, n = ${figure(n)}`,
  },

  steps: {
    title: 'The textbook’s method',
    method:
      'Write the virus twice. Each stretch of m letters is then a rotation. Search the DNA for each in turn, and stop at the first that occurs.',
    doubled: 'The virus, written twice',
    slider: 'Rotations tried',
    position: (step, length) =>
      step === undefined ? `${counted(length, 'rotation')} tried` : `Rotation ${step} of ${length}`,
    before: 'No rotation has been tried yet.',
    tried: (k, last, rotation, position) => (
      <>
        Letters {k} to {last} are {rotation}:{' '}
        {position === null
          ? 'not in the DNA.'
          : `found at position ${position}, so the search ends.`}
      </>
    ),
    headings: ['Start', 'Rotation', 'Position', 'BF', 'KMP'],
    none: 'none',
    total: 'Comparisons in all',
    hint: 'BF and KMP are comparison counts, without the cost of next. Select a rotation to see its passes in String matching.',
    tooLong: (virus, dna) =>
      `The steps are shown for a virus of up to ${figure(virus)} letters and a DNA of up to ${figure(dna)}. The verdict comes from an O(n + m) algorithm that gives the same answer.`,
  },
};

export const virusWords = { zh, en };

export const useWords = () => useTranslated(virusWords);

export type Words = typeof zh;
