import type { Cause, Row, Stray } from '../marks.ts';

/** `other` is the table that was written for `table`, and `j` the first wrong place. */
type Facts = {
  count: number;
  j: number;
  base: number;
  other: string;
  table: string;
  answer: string;
};

export const zh = {
  mode: '步骤',
  modes: { set: '出题', 'hand-out': '发布', sheet: '打印', mark: '批改' },
  newSet: '新建作业',
  untitled: '未命名作业',
  empty: '这份作业还没有题目。',
  toTeacher: '教师：出题与批改',
  cheating:
    '这不能防作弊：本页自己就能算出答案，学生也可以重做、代做或伪造结果码。它适合平时作业，不宜用于考试。',
  tooLong: (limit: number) => `最多 ${limit} 个字符。删减之后才会保存。`,
  full: (most: number, room: number) => `一份作业最多 ${most} 题，还能再加 ${room} 题。`,
  faults: {
    none: '其中没有作业。请用“发布”给出的链接、HTML 文件或 GIFT 文件。',
    damaged: '作业无法打开：链接或文件不完整，或有字符被改动。请重新获取完整的链接或文件。',
    newer: '这份作业来自更新的版本，请用新版页面打开。',
    unreadable: '无法读取这个文件。',
  },
  opening: {
    title: '打开作业',
    paste: '粘贴作业的链接',
    file: '选择 HTML 或 GIFT 文件',
    recent: '本浏览器中的作业',
    about: (size: number, more: string) => `${size} 题，${more}`,
    handedOut: '已发布',
    draft: '草稿',
  },
  editor: {
    title: '作业标题',
    marks: '学生何时看到对错和解答',
    markTimes: { 'at-once': '每题答完即看', after: '交卷之后' },
    add: '添加题目',
    origins: { own: '用自己的串', generated: '从题库选' },
    questions: (size: number) => `本作业的题目（${size}）`,
    none: '还没有题目。添加的题目和答案会列在这里。',
    actions: { edit: '修改', up: '上移', remove: '删除' },
    actionOn: (action: string, number: number) => `${action}第 ${number} 题`,
    removed: (number: number) => `已删除第 ${number} 题。`,
    undo: '撤销',
    onward: '下一步：发布',
  },
  own: {
    text: (S: string) => `主串 ${S}`,
    textHint: '只求数组或滑动距离时可不填',
    pattern: (T: string) => `模式串 ${T}`,
    patternHint: '可填多个，每行一个',
    ask: '题型',
    algorithm: '算法',
    stopEarly: '模式串将超出主串末尾时就停止（这会改变答案；不选则比较到主串结束）',
    add: (count: number) => (count > 0 ? `添加这 ${count} 题` : '添加'),
    replace: (number: number) => `替换第 ${number} 题`,
    cancel: '取消修改',
    start: '填入模式串，并勾选题型。',
    inOneBox: '每行有两个串：前一个作为主串，后一个作为模式串。',
    parted: '模式串中的空格和标点都算作字符。若是多个模式串，请每行写一个。',
    allIn: '✓ 已在作业中。',
    unpaired: '主串和模式串按行配对，现在行数不同。请使行数相同，或让其中一个只有一行。',
    faults: (most: { text: number; pattern: number }) => ({
      'short-text': '这一题需要主串，且主串不能比模式串短。',
      'long-text': `主串最多 ${most.text} 个字符。`,
      'long-pattern': `模式串最多 ${most.pattern} 个字符。`,
    }),
  },
  generated: { add: '添加', added: '✓ 已添加', earlier: '上一组十题', later: '下一组十题' },
  handOut: {
    link: '给学生的链接',
    whereHosted:
      '链接需要本页在网上的地址。点页面底部的“下载本页”，把文件传到课程网站或任何静态网站，再把它的网址填在这里。没有网站时，可发 HTML 文件，让学生在电脑上做。',
    address: '本页的网址',
    addressHint: '如 https://example.edu/chuan/',
    notAddress: '这还不是一个网址。网址以 https:// 或 http:// 开头，中间没有空格。',
    local: '这个地址只在本机有效，学生打不开。',
    noLink: '这份作业太长，链接放不下。请改发 HTML 文件。',
    qr: '作业链接的二维码',
    saveQr: '保存二维码',
    noQr: (length: number, most: number) =>
      `链接有 ${length} 个字符，超过 ${most} 个就难以扫描，因此没有二维码。请直接发链接，或减少题目。`,
    otherWays: '其他方式',
    saveHtml: '保存 HTML 文件',
    htmlHint:
      '一个文件，用浏览器打开就是这份作业，不必联网。iPhone 和微信内通常打不开，手机请用链接。',
    sheet: '打印试卷',
    sheetHint: '参考答案另起一页。',
    saveGift: '保存 GIFT 文件',
    giftHint: '在 Moodle 的题库中选“导入”，格式选 GIFT。文件含答案，请勿发给学生。',
    tryIt: '以学生身份试做',
    tryHint: '看看学生会看到什么。',
    whatNext:
      '学生做完会得到一个结果码，发到群里或填入表单。把它们整段粘贴到“批改”即可。发布后再改题目，就成了另一份作业；这一份仍在“打开作业”中。',
  },
  paper: {
    intro: {
      'at-once': (size: number) =>
        `共 ${size} 题。每题点“核对”即看对错，之后不能再改。全部做完请交卷，把结果码发给老师。`,
      after: (size: number) =>
        `共 ${size} 题。做完请交卷，即可看到对错和解答，再把结果码发给老师。`,
    },
    name: '姓名',
    nameHint: '有学号请一并写上',
    check: '核对',
    blank: '没有作答。',
    noMark: '✗ 本题不得分。',
    unreadable: '答案无法识别，请照示例的写法。',
    entries: (given: number, asked: number) => `应有 ${asked} 项，你写了 ${given} 项。`,
    handIn: '交卷',
    needsName: '请先填写姓名。',
    final: '交卷后不能再改。',
    confirm: '确定交卷',
    back: '返回',
    score: (right: number, size: number) => `共 ${size} 题，答对 ${right} 题。`,
    send: '还差一步：复制下面的结果码，发给老师。本页不会自动发送。',
    code: '结果码',
    again: '重新作答',
    againWarning: '这会清除本机上的答案和结果码。若用同一姓名再交一次，老师会看到两个结果码。',
    erase: '清除并重新作答',
  },
  marking: {
    title: (title: string) => `批改：${title}`,
    log: '结果码',
    logHint: '粘贴整段聊天记录或表格的一列，夹杂其他文字也无妨',
    noSet: '批改需要当初的作业。请点“打开作业”，或把作业的链接一并粘贴在上面。',
    otherSets: '有些结果码属于下列作业，点击即可批改该作业：',
    codes: (count: number) => `${count} 个结果码`,
    found: (students: number, problems: number) =>
      students + problems === 0
        ? '没有找到结果码。结果码以 CHUANR 开头。'
        : `已批改 ${students} 人${problems > 0 ? `，另有 ${problems} 处需要查看` : ''}。`,
    toLookAt: '需要查看',
    stray(it: Stray): string {
      if (it.fault === 'other-set') return `第 ${it.line} 行：这是另一份作业的结果码，未批改。`;
      const where = `第 ${it.line} 行${it.before && `（“${it.before}”之后）`}`;
      return it.fault === 'newer'
        ? `${where}：结果码来自更新的版本，请用新版页面批改。`
        : `${where}：结果码不完整或有字符被改动，请让学生重发。`;
    },
    repeats: ({ line, attempt, copies }: Row): string =>
      (attempt > 1
        ? `第 ${line} 行：同一姓名的第 ${attempt} 个结果码。已列入成绩表；人数和错误统计只计第一个。`
        : '') + (copies > 1 ? `同一个结果码出现了 ${copies} 次，只计一次。` : ''),
    table: {
      title: '成绩表',
      name: '姓名',
      score: '答对',
      attempt: (attempt: number) => `（第 ${attempt} 次提交）`,
      total: (all: number) => `${all} 人中答对的人数`,
      showTyped: '显示学生的答案',
      legend:
        '✓ 正确；✗ 错误；– 未作答；≈ 仅下标起点不同或多写了末项；? 无法识别。只有 ✓ 得分，后两种可酌情改判。',
    },
    csv: {
      save: '保存 CSV',
      score: (size: number) => `答对（共 ${size} 题）`,
      mark: (number: number) => `第 ${number} 题`,
      answer: (number: number) => `第 ${number} 题的答案`,
      note: '备注',
    },
    summary: {
      title: '各题错在哪里',
      right: (count: number, all: number) => `${all} 人中 ${count} 人答对`,
      share: (count: number, all: number) => `${all} 人中 ${count} 人`,
      causes: {
        blank: () => '没有作答。',
        unreadable: () => '的答案无法识别。',
        'other-table': ({ other, table }) =>
          `把${table.replace(/^[a-zπ]+$/i, ' $& ')}写成了 ${other}。`,
        lps: () => '写成了部分匹配值。',
        'lps-minus-one': () => '写成了部分匹配值减 1。',
        'other-base': ({ base }) => `按下标从 ${1 - base} 起作答，其余无误。`,
        entry: ({ j }) => `第一处错在 j = ${j}。`,
        length: () => '的项数不对。',
        answer: ({ answer }) => `答“${answer}”。`,
      } satisfies Record<Cause, (facts: Facts) => string> as Record<
        Cause,
        (facts: Facts) => string
      >,
      or: '或者：',
      others: (count: number) => `另有 ${count} 人是其他错误。`,
      present: '演示解答',
    },
  },
};
