import type { ReadingCode } from '#api/arrays/matrices.ts';
import type { Order } from '#api/names.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

const line = (order: Order) => (order === 'row' ? '行' : '列');

const zh = {
  kind: '矩阵类型',
  kinds: {
    symmetric: '对称',
    triangular: '三角',
    tridiagonal: '三对角',
    band: '带状',
    sparse: '稀疏',
  },
  matrixBase: '矩阵下标',
  arrayBase: '数组下标',
  from: (base: number) => `从 ${base} 起`,

  packed: {
    n: '阶数 n',
    bounds: (n: number, first: number) =>
      `已按 ${figure(n)} 阶矩阵计算，下标为 ${first}～${first + n - 1}。`,
    halfBand: '半带宽',
    triangle: '存储的部分',
    triangles: { lower: '存下三角', upper: '存上三角' },
    byDiagonals: '按对角线',
    matrixBase: '矩阵的起始下标',
    arrayBase: 'B 的起始下标',
    findAddress: '求存储地址',
    orK: '或由 k 反求',
    diagonalTitle: '在二维数组 B 中的下标',
    diagonals: (condition: string) =>
      `每条对角线占 B 的一行，最上面的一条在前，元素所在的列不变。当 ${condition} 时，a(i, j) 存于 B[u][v]：`,
    offBand: '带外',
    noFormula: '半带宽大于 1 时没有简短的通式，请给出具体的 n、i、j。',
    fromK: '由 k 反求',
    address: '地址',
    sample: (n: number) => `图示以 ${n} 阶矩阵为例。`,
    unused: '空闲单元',
    inverse: '由 k 求 i、j：',
    diagonalMemory: '二维数组 B（格中为 i, j）',
    title: '在一维数组 B 中的下标',
    mirrored: (own: string, twin: string) => `${own} 不在所存的三角中，由对称性取 ${twin}。`,
    constant: '另一个三角中的元素都是常数 c，只存储一次，放在 B 的最后。',
    zero: '这个元素在带外，恒为 0，不存储。',
    notStored: '不存储',
    counting: (order: Order, lines: number, sum: string, own: number) =>
      `${lines === 0 ? '' : `前 ${figure(lines)} ${line(order)}共存放 ${sum} 个元素，`}本${line(order)}在它之前有 ${figure(own)} 个：`,
    formula: (condition: string) => `当 ${condition} 时，通式为：`,
    space: '所占空间',
    length: 'B 的长度',
    whole: '不压缩',
    saved: '节省',
    grid: (place: string) => `矩阵（格中为下标 ${place}）`,
    memory: '一维数组 B',
    absent: '不单独存储',
  },

  sparse: {
    matrix: '稀疏矩阵 M',
    form: '输入形式',
    forms: { rows: '逐行', triples: '三元组' },
    hints: {
      rows: '矩阵的每一行各占一行；可从表格软件、C、MATLAB、Python、LaTeX 或 Markdown 直接粘贴，空白单元格视为 0。',
      triples: '每个三元组写行、列、值；首行可写行数和列数。',
    },
    convert: { rows: '改写成三元组', triples: '改写成矩阵形式' },
    heading: (first: number, last: number) =>
      `第 ${first === last ? first : `${first}～${last}`} 行视为表头，已跳过。`,
    reading: (line: number, text: string) => `第 ${line} 行：${text}`,
    readings: {
      'matrix-market': '按 Matrix Market 格式读入，文件中的下标从 1 起。',
      'row-labels': '第一列视为行标号，已跳过。',
      'first-row-kept': '这一行视为元素。若是列标号，请删去。',
      'first-column-kept': '第一列视为元素。若是行标号，请删去。',
      'named-columns': '行、列、值按表头中的名称选取。',
      'named-length': '声明的长度不是具体的数，以实际写出的元素为准。',
      'semicolon-rows': '分号视为一行的结束。同一行的元素请用空格分隔。',
      'comma-separates': '逗号视为元素之间的分隔符，而不是千位分隔符或小数点。',
      'decimal-point': '“.000”中的点视为小数点，而不是千位分隔符。',
      'last-separator': '行末的分隔符已忽略。若还有一列，请补上 0。',
      'empty-row': '这一行都是空白单元格，视为一行 0。若不需要，请删去。',
      'size-line': '这一行视为矩阵的大小，而不是元素。',
      'size-line-kept': '这一行视为元素，但它也可能是矩阵的大小。',
      'triples-kept': '已按三列的矩阵读入，但这些数也可能是三元组（行、列、值）。',
    } satisfies Record<ReadingCode, string>,
    asTriples: '改按三元组读入',
    asSize: '改按矩阵的大小读入',
    sizeLine: (line: number) => `第 ${line} 行视为“行数、列数、非零元个数”，而不是三元组。`,
    grid: '矩阵',
    triples: '三元组表',
    links: '十字链表',
    linksLabel: (count: number) => `十字链表，共 ${count} 个结点`,
    linksHint:
      '结点含 i、j、e（上排）和 down、right（下排）五个域；∧ 表示空指针，虚线通向未画出的结点。',
    unlink: (left: string, up: string) =>
      `把所选元素置 0 即删除它的结点，要改 ${left} 和 ${up} 两个指针。`,
    link: (left: string, up: string) =>
      `给所选元素赋非零值即插入一个结点，要改 ${left} 和 ${up} 两个指针。`,
  },

  space: {
    title: '三元组表占多少字节',
    fields: {
      mu: '行数 mu',
      nu: '列数 nu',
      tu: '非零元个数 tu',
      size: '每个值的字节数',
      'index-size': '每个下标的字节数',
    },
    triples: '只计三元组',
    withHeader: '连同 mu、nu、tu',
    fullMatrix: '不压缩',
    breakEven: (withHeader: number, without: number): string =>
      `${withHeader < 0 ? '连同 mu、nu、tu，三元组表总不比不压缩节省' : `连同 mu、nu、tu，非零元不超过 ${figure(withHeader)} 个时，三元组表才更节省`}；只计三元组，则为不超过 ${figure(without)} 个。`,
    rule: '若下标与值所占字节数相同，三元组表更节省的条件是 tu < mu × nu / 3 − 1；只计三元组时为 tu < mu × nu / 3。',
    linkedNodes:
      '十字链表有 tu 个非零元结点；若行、列共用头结点，另加一个总头结点，则共有 tu + max(mu, nu) + 1 个结点。',
  },

  transpose: {
    title: '转置',
    methods: { fast: '快速转置', simple: '普通转置' },
    slider: '已执行的步数',
    position: (step: number | undefined, length: number): string =>
      step === undefined ? `共 ${figure(length)} 步` : `第 ${figure(step)} / ${figure(length)} 步`,
    ideas: {
      fast: '先数出每列的非零元个数 num，再求每列第一个非零元在 T 中的位置 cpot，此后只需扫描一遍三元组表。',
      simple: '对 M 的每一列，都把三元组表从头扫描一遍。',
    },
    skip: (p: number, col: number) => `M.data[${p}] 不在第 ${col} 列，跳过。`,
    place: (p: number, col: number, q: number, fast: boolean) =>
      `M.data[${p}] 在第 ${col} 列，${fast ? `它的位置就是 cpot[${col}] = ${q}：` : ''}交换 i、j 后放入 T.data[${q}]${fast ? `，cpot[${col}] 随即加 1` : ''}。`,
    firstPlace: (first: number) =>
      `第 ${first} 列的元素排在 T.data 的最前面，所以 cpot[${first}] = ${first}。`,
    count: (p: number, col: number) => `M.data[${p}] 在第 ${col} 列，num[${col}] 加 1。`,
    nextFree: 'cpot（放置中）',
    window: (count: number) => `只列出当前步骤或所选元素附近的 ${count} 列。`,
    costs: '循环体执行次数',
  },
};

const en: typeof zh = {
  kind: 'Kind of matrix',
  kinds: {
    symmetric: 'Symmetric',
    triangular: 'Triangular',
    tridiagonal: 'Tridiagonal',
    band: 'Band',
    sparse: 'Sparse',
  },
  matrixBase: 'Matrix indices',
  arrayBase: 'Array indices',
  from: (base) => `from ${base}`,

  packed: {
    n: 'Size n',
    bounds: (n, first) =>
      `Read as n = ${figure(n)}, with indices from ${first} to ${first + n - 1}.`,
    halfBand: 'Half bandwidth',
    triangle: 'The stored triangle',
    triangles: { lower: 'Lower', upper: 'Upper' },
    byDiagonals: 'By diagonals',
    matrixBase: 'Matrix indices from',
    arrayBase: 'B’s indices from',
    findAddress: 'Find the address',
    orK: 'or from k',
    diagonalTitle: 'The place in the array B',
    diagonals: (condition) =>
      `Each diagonal is a row of B, the highest first, and a cell keeps its column. For ${condition}, a(i, j) is at B[u][v]:`,
    offBand: 'Off the band',
    noFormula: 'A wider band has no short formula. Give numbers for n, i and j.',
    fromK: 'From k',
    address: 'Address',
    sample: (n) => `The pictures take size ${n} as an example.`,
    unused: 'unused',
    inverse: 'From k to i and j:',
    diagonalMemory: 'The array B, with each i, j',
    title: 'The index in the array B',
    mirrored: (own, twin) => `${own} is not in the stored triangle, so its twin ${twin} is used.`,
    constant: 'The other triangle is all one constant c, which is stored once, last in B.',
    zero: 'It lies off the band, so it is always 0 and is not stored.',
    notStored: 'not stored',
    counting: (order, lines, sum, own) =>
      `${lines === 0 ? '' : `Stored in the ${counted(lines, order)} before it: ${sum}. `}Before it in its own ${order}: ${figure(own)}.`,
    formula: (condition) => `In general, for ${condition}:`,
    space: 'Space',
    length: 'Length of B',
    whole: 'Unpacked',
    saved: 'Saved',
    grid: (place) => `The matrix, with each ${place}`,
    memory: 'The array B',
    absent: 'has no cell of its own',
  },

  sparse: {
    matrix: 'Sparse matrix M',
    form: 'Read the text as',
    forms: { rows: 'Rows', triples: 'Triples' },
    hints: {
      rows: 'One row per line, or a paste from a spreadsheet, C, MATLAB, Python, LaTeX or Markdown. Empty cells are 0.',
      triples:
        'A triple is row, column, value. The first line may give the numbers of rows and columns.',
    },
    convert: { rows: 'Rewrite as triples', triples: 'Rewrite as rows' },
    heading: (first, last) =>
      `${first === last ? `Line ${first} was` : `Lines ${first} to ${last} were`} skipped as a heading.`,
    reading: (line, text) => `Line ${line}: ${text}`,
    readings: {
      'matrix-market': 'This was read as Matrix Market, whose indices count from 1.',
      'row-labels': 'The first column was skipped as labels.',
      'first-row-kept': 'This line was read as elements. If it holds labels, delete it.',
      'first-column-kept': 'The first column was read as elements. If it holds labels, delete it.',
      'named-columns': 'Row, column and value were picked by their names in this heading.',
      'named-length': 'A declared length is not a number, so the elements give the size.',
      'semicolon-rows': 'A semicolon was read as the end of a row. Within a row, use spaces.',
      'comma-separates': 'A comma was read as separating elements, not thousands or decimals.',
      'decimal-point':
        'The point in “.000” was read as a decimal point, not a thousands separator.',
      'last-separator':
        'The separator at the end of each line was skipped. For one more column, add 0.',
      'empty-row': 'This line of empty cells was read as a row of 0. If it is not one, delete it.',
      'size-line': 'This line was read as the matrix’s size, not as elements.',
      'size-line-kept': 'This line was read as elements, but it could be the matrix’s size.',
      'triples-kept':
        'The numbers were read as a matrix of three columns, but they could be triples of row, column and value.',
    },
    asTriples: 'Read as triples',
    asSize: 'Read it as the size',
    sizeLine: (line) => `Line ${line} was read as “rows, columns, non-zeros”, not as a triple.`,
    grid: 'The matrix',
    triples: 'The triple table',
    links: 'The orthogonal list',
    linksLabel: (count) => `An orthogonal list of ${counted(count, 'node')}`,
    linksHint:
      'A node has i, j and e above, and down and right below. ∧ is null; a dashed link leads to a node that is not drawn.',
    unlink: (left, up) =>
      `Setting the picked element to 0 unlinks its node, by changing ${left} and ${up}.`,
    link: (left, up) =>
      `Giving the picked element a value links a new node, by changing ${left} and ${up}.`,
  },

  space: {
    title: 'The bytes of the triple table',
    fields: {
      mu: 'Rows mu',
      nu: 'Columns nu',
      tu: 'Non-zeros tu',
      size: 'Bytes per value',
      'index-size': 'Bytes per index',
    },
    triples: 'The triples alone',
    withHeader: 'With mu, nu and tu',
    fullMatrix: 'The full matrix',
    breakEven: (withHeader, without) =>
      `With mu, nu and tu, the table ${withHeader < 0 ? 'never beats the full matrix' : `beats the full matrix up to tu = ${figure(withHeader)}`}. The triples alone do up to tu = ${figure(without)}. `,
    rule: 'Where an index is the size of a value, the table is smaller if tu < mu × nu / 3 − 1, and the triples alone if tu < mu × nu / 3.',
    linkedNodes:
      'The orthogonal list has tu nodes. With head nodes that rows and columns share, and one over those, it has tu + max(mu, nu) + 1.',
  },

  transpose: {
    title: 'Transposing',
    methods: { fast: 'Fast transpose', simple: 'Simple transpose' },
    slider: 'Steps made',
    position: (step, length) =>
      step === undefined ? counted(length, 'step') : `Step ${figure(step)} of ${figure(length)}`,
    ideas: {
      fast: 'Count each column’s elements in num, sum them into each column’s first place in T, cpot, and place every triple in one scan.',
      simple: 'For each column of M, scan the whole triple table.',
    },
    skip: (p, col) => `M.data[${p}] is not in column ${col}.`,
    place: (p, col, q, fast) =>
      `M.data[${p}] is in column ${col}, ${fast ? `so its place is cpot[${col}] = ${q}. It` : 'and'} goes to T.data[${q}] with i and j swapped${fast ? `. cpot[${col}] then grows by 1` : ''}.`,
    firstPlace: (first) => `Column ${first} comes first in T.data, so cpot[${first}] = ${first}. `,
    count: (p, col) => `M.data[${p}] is in column ${col}, so num[${col}] grows by 1.`,
    nextFree: 'cpot, while placing',
    window: (count) =>
      `Only the ${count} columns around the step or the picked element are listed.`,
    costs: 'Loop turns',
  },
};

export const useWords = () => useTranslated({ zh, en });
