// The parts of a report in Chinese. #api/code/english.ts has the same in English.
import { isNamedEnough, type Phrases, problemName } from '#api/code/english.ts';
import type {
  Binding,
  Fault,
  Input,
  Job,
  Obstacle,
  Problem,
  Remark,
  Repair,
} from '#api/code/types.ts';
import { isYesOrNo } from '#api/code/types.ts';
import { figure } from '../../../platform/i18n/format.ts';

/** The core names these in English. The rest are tokens, or rare. */
const subjects = new Map(
  Object.entries({
    'a name': '名字',
    'a type': '类型',
    'an expression': '表达式',
    'a lambda': 'lambda 表达式',
    'a bit field': '位域',
    'a vector of structs': '元素为结构体的 vector',
    'an array of objects': '对象数组',
    'a pointer to a function': '函数指针',
    'a pointer as a number': '指针与整数的转换',
    'a cast between kinds of pointer': '不同类型指针之间的转换',
    'a structured binding': '结构化绑定',
    'a designated initialiser': '指定成员的初始化',
    'a declaration in a condition': '条件中的声明',
    'a character that is not one byte': '多字节的字符常量',
    'pointers into different arrays': '指向不同数组的指针之间的运算',
    'printf with arguments that do not fit its format': '与格式不符的 printf 参数',
    'too many values': '初值过多',
    template: '模板',
    inheritance: '继承',
    extends: '继承',
    'a closure': '递归函数中的闭包',
    'a method reference': '方法引用',
    'an anonymous class': '匿名类',
    'a switch expression': 'switch 表达式',
    'a regular expression': '正则表达式',
    'a whole number beyond 64 bits': '超过 64 位的整数',
    'a field of an outer object': '外部类对象的字段',
    'a method of an outer object': '外部类对象的方法',
    'an object as a sequence': '自定义的序列类',
    'a class inside a method': '方法内部的类',
    'a class as a value': '作为值的类',
    'a new attribute of a class or function': '给类或函数添加属性的写法',
    'an operator on objects': '对象之间的运算',
    'a second use of an iterator': '已经遍历过的迭代器',
    'del of a variable': '删除变量的 del',
    'next of a stream': '对输入流调用的 next',
    'other delimiters': '空格以外的分隔符',
    'pop of a set': '集合的 pop',
    'this defaultdict': '这种 defaultdict',
    'this format': '这种格式符',
    'this call': '这种调用方式',
  }),
);
const named = (subject: string) => subjects.get(subject) ?? `“${subject}”`;

const judgeProblem = (problem: Problem) => problemName(problem, { luogu: '洛谷' });

const obstacles: Record<Obstacle['code'], (subject: string) => string> = {
  expected: (what) => `语法错误，这里缺少${named(what)}`,
  unexpected: (what) => `语法错误，这里不应出现“${what}”`,
  unclosed: (what) => `语法错误，这个“${what}”没有配对`,
  'stray-character': (what) => `语法错误，“${what}”不是这种语言的符号`,
  'missing-semicolon': (what) => `语法错误，“${what}”之后缺少分号`,
  'nested-function': (name) => `语法错误，${name} 写在了另一个函数里面，它前面可能少了“}”`,
  'outside-function': () => '语法错误，这条语句落在了函数之外，前面可能少了“{”或多了“}”',
  indentation: () => '语法错误，这一行的缩进与上文对不上',
  'missing-return': (name) => `${name} 有可能执行到末尾而没有 return，Java 不允许这样`,
  redeclared: (name) => `${name} 重复声明`,
  'array-of-references': (name) => `${name} 被声明成了引用的数组`,
  'unknown-type': (name) => `类型 ${name} 没有声明`,
  'unknown-size': (name) => `不知道${name ? ` ${name} ` : '这个数组'}的大小`,
  undeclared: (name) => `${name} 没有声明`,
  'undefined-function': (name) => `它调用了 ${name}，但代码中没有这个函数，检查器也不认识它`,
  'no-member': (name) => `没有名为 ${name} 的成员`,
  'not-assignable': (name) => `${name ? `${name} ` : '这里'}不能被赋值`,
  'bad-arguments': (name) => `实参与 ${name} 的形参不符`,
  mismatch: (what) => `类型不符${what && `（${subjects.get(what) ?? what}）`}`,
  'not-static': () => '静态方法中用到了非静态的方法或字段。请给后者也加上 static，或通过对象使用它',
  'no-array': (type) =>
    `[ ] 只能用于数组，而这里是 ${type}。String 应写 charAt(i)，List 应写 get(i)`,
  'wrong-length': () => 'Java 中，String 的长度是 length()，数组的是 length，List 的是 size()',
  unsupported: (what) => `它用到了${named(what)}，检查器不支持`,
  'other-language': (name) =>
    ['Java', 'Python'].includes(name)
      ? `这看起来是 ${name}，但指定的是另一种语言`
      : `这看起来是 ${name}，而检查器只能读 C、C++、Java 和 Python`,
  'source-too-long': () => '代码超过了 256 KB',
  'too-long': () => '展开宏之后超过了 300,000 个单词符号',
  'too-deep': () => '嵌套超过了 200 层',
  'too-many-calls': () => '函数调用超过了 5,000 层，或栈已满',
  'too-much-memory': () => '一次运行用到的存储单元超过了 4,000,000 个',
  'too-much-output': () => '一次运行的输出超过了 256 KB',
  'too-much-work': () => '运行步数太多，来不及试足够多的输入',
  unfinished: () => '对很短的输入，运行 300,000 步仍未结束',
  capacity: () => '它的数组太小',
  'nothing-found': () => '没有找到做模式匹配或建表的函数',
  'no-solution': (problem) =>
    `代码中没有解答“${judgeProblem(problem as Problem)}”的部分。需要一个完整的程序，或一个求该题答案的函数`,
  'no-such-function': (name) => `没有可以运行的函数 ${name}`,
  'no-input': () => '它的串是写死的，无法换用别的输入。请从标准输入读入，或把串作为参数传给函数',
  'no-reading': () => '从它的结果看不出它求的是什么',
  'other-job': () => '它做的似乎不是普通的查找或建表',
  helper: () => '用到它的函数都没有出错，但它本身的结果不是常见的哪一种表或查找',
  'assigning-test': () => '这个条件里的 = 是赋值，是不是想写 ==？',
  'fixed-strings': () => '它似乎是只为某个例子的串或串长而写的',
  guarded: () => '它只在某些串长下出错，而调用者可能已排除了这些情况',
  'table-mismatch': () =>
    '换一种表它就是对的，用这段代码求出的表却不对。除非调用者做了转换，否则两个函数的约定不一致',
  'unknown-value': (name) =>
    name.startsWith('__')
      ? '它需要一个建表的函数，而代码中没有'
      : `${name} 没有声明，不知道它的初值`,
  raises: (name) => `它主动抛出了 ${name}，这也许是有意的`,
  mistyped: (name) => `它对检查器传入的串或列表抛出了 ${name}，也许它要的是另一种类型的参数`,
  'order-of-evaluation': () => '同一个表达式里既修改又使用了某个变量，结果因编译器而异',
};

const crashes: Record<NonNullable<Fault['cause']>, string> = {
  'null-pointer': '访问了空指针',
  freed: '使用了已释放的内存',
  'out-of-scope': '在函数返回后使用了它的局部数组',
  'bad-free': '释放了并非动态分配的内存',
  'bad-size': '申请的大小为负或过大',
  'bad-range': '传入的迭代器不构成区间',
  'out-of-range': '传入的位置超出了末尾',
  'division-by-zero': '除以了 0',
  overflow: '发生了有符号数溢出',
  'bad-shift': '移位的位数过多',
  assertion: '断言失败',
  exception: '抛出了异常',
};

const jobs: Record<Job, string> = {
  first: '首次出现的位置',
  last: '最后一次出现的位置',
  all: '全部出现的位置',
  count: '出现的次数',
  contains: '是否出现',
  next: 'next 表',
  nextval: 'nextval 表',
  lps: '部分匹配值（LPS、π）',
  z: 'Z 函数',
  'is-power': '串是否由较短的子串重复而成',
  power: '最短循环节重复的次数',
  borders: '所有相等前后缀的长度',
};

const roles: Record<Binding['role'], string> = {
  text: '主串',
  pattern: '模式串',
  'text-length': '主串长度',
  'pattern-length': '模式串长度',
  start: '起始位置',
  table: '已求好的表',
  cases: '数据组数',
};

const repairs: Record<Repair['code'], (text: string) => string> = {
  header: (text) => `补上了 ${text.startsWith('<') ? `#include ${text}` : text}`,
  declaration: (text) => `补上了 ${text}`,
  table: (name) => `补上了一个正确的 ${name}`,
  template: (text) => `模板参数按 ${text} 处理`,
  clash: (name) => `把 ${name} 当作你的全局变量。编译器会把它与 std::${name} 混淆，请改名`,
  semicolon: () => '补上了分号',
  ampersand: (name) => `略去了 ${name}[] 前的 &`,
  punctuation: (text) => `把 ${text} 当作半角符号，请在英文输入状态下重新输入`,
  spaces: () => '把全角等特殊空格当作普通空格',
  prose: () => '这一行不是代码，已略去',
  'line-numbers': () => '略去了行首的行号',
  'fixed-string': (name) => `${name} 改为从标准输入读入，以便换用别的串`,
  'python-2': () => '按 Python 2 处理。Python 3 中应写 print(…)、range 和 input',
};

const remarks: Record<Remark['code'], (input: string) => string> = {
  capacity: (input) => `它的数组放不下${input}，这么长的输入没有试`,
  assertion: (input) => `断言拒绝了${input}，这类输入没有试`,
  'not-nextval': () => '函数名里有 nextval，但它求出的不是 nextval',
  'library-search': () => '查找是调用库函数完成的。结果正确，但这不是 KMP 算法',
  'empty-text': () => '主串为空时它会出错，不过多数题目不考虑这种情况',
  'empty-pattern': () => '模式串为空时它会出错，不过多数题目不考虑这种情况',
};

const slips: Phrases['slips'] = {
  'table-falls-once':
    '建表时只回退了一次，就像把 `while` 写成了 `if`。应一直回退，直到字符相等或无处可退。',
  'table-falls-by-one':
    '建表时每次只退一个字符，就像写了 `k--`。短一位的前缀未必也是后缀，下一个长度应查表得到。',
  'table-restarts': '建表时一失配就退回了开头。较短的前缀仍可能接得上，应查表回退，再重新比较。',
  'table-skips-mismatch': '建表时回退之后就去处理下一个字符了。应先用同一个字符重新比较。',
  'table-never-falls': '建表时失配了却没有回退。应查表，退到较短的前缀。',
  'table-always-falls': '建表时每一轮之后都回退，就像漏写了 `else`。只有失配时才应回退。',
  'plain-next': '求出的是 next。若某字符与它要退到的字符相同，nextval 应取后者的 nextval 值。',
  'inherits-next': '两个字符相同时取了 `next[j]`。应取 `nextval[j]`，它可能退得更远。',
  'falls-once':
    '匹配时只回退了一次，就像把 `while` 写成了 `if`。应一直回退，直到字符相等或无处可退。',
  'falls-by-one': '匹配时每次只退一个字符，就像写了 `j--`。退到哪里应查表得到。',
  restarts:
    '失配后模式串从头开始，主串却没有回溯，于是漏掉了从已比较部分内部开始的匹配。要么像 BF 那样回溯，要么像 KMP 那样查表。',
  'skips-mismatch': '回退之后主串也后移了，就像漏写了 `else`。主串的同一个字符应再比较一次。',
  'never-falls': '失配后主串后移，模式串却停在原处。模式串的指针应当回退。',
  'short-text':
    '漏掉了主串最末尾的匹配，就像循环少做了一次。请检查与主串长度比较的地方，该用 `<` 还是 `<=`。',
  'short-pattern':
    '模式串的最后一个字符从未比较。请检查与模式串长度比较的地方：该用 `<` 还是 `<=`，是否多减了 1。',
  'short-both':
    '两个串的最后一个字符都从未比较。请检查循环条件该用 `<` 还是 `<=`，再检查匹配成功的条件。',
  'late-start': '在主串中晚了一个字符才开始。请检查主串指针的初值。',
  'ignores-start': '不论给出的起始位置是几，它都从主串开头查找。',
  'past-end':
    '模式串末尾之后的一格也参加了比较，所以只能找到主串最末尾的匹配。请检查该用 `<` 还是 `<=`，以及串是从 0 号还是 1 号单元存起。',
  'one-based':
    '跳过了两个串的首字符，又多读了末尾之后的一格，就像把从 1 起的下标用在了从 0 存起的串上。',
  'early-success':
    '主串结束时若只差最后一个字符，它也报告成功。请检查匹配成功的条件，该用 `>=` 还是 `>`。',
  'one-too-large': '找到的匹配是对的，但位置都大了 1。',
  'one-too-small': '找到的匹配是对的，但位置都小了 1。',
  'gives-end': '找到的匹配是对的，但给出的是它结束的位置，而不是开始的位置。',
  'zero-for-none': '没有找到时返回了 0，而这里 0 表示在开头匹配成功。没有找到应返回 -1。',
  'reversed-success': '没有找到时反而报告成功，匹配成功的条件写反了。',
  'always-equal':
    '不论是什么字符，它都在开头匹配成功，就像拿一个串与它自己比较。请检查比较的是哪两个字符。',
  'first-only': '找到第一处就停止了。',
  'no-overlap': '匹配成功后模式串从头开始，漏掉了相互重叠的匹配。成功之后也应查表回退。',
  overlaps:
    '把相互重叠的匹配也算了进去，而这里每个字符只能用一次。匹配成功后模式串应从头开始，不要查表回退。',
  'ignores-remainder':
    '直接把“串长减去最长相等前后缀的长度”当成了循环节的长度。它不能整除串长时并不是循环节，应先检查余数。',
  'said-once': '没有相等前后缀时周期就是整个串，它却回答“是”。还应要求最长相等前后缀的长度大于 0。',
};

const inputOf = ({ text, pattern, from }: Input) =>
  `${text === undefined ? '' : `主串“${text}”、`}模式串“${pattern}”${from ? `（跳过主串的前 ${from} 个字符）` : ''}`;

function answerOf(numbers: (number | null)[] = [], job?: Job, unset = '（未赋值）'): string {
  if (isYesOrNo(job) && numbers.length === 1 && (numbers[0] === 0 || numbers[0] === 1))
    return numbers[0] ? '是' : '否';
  const none = job && ['first', 'last', 'all'].includes(job) ? '没有找到' : '没有结果';
  return numbers.map((each) => each ?? unset).join(' ') || none;
}

function overrunOf({ variable, index = 0, size }: Fault): string {
  const cell = variable ? `${variable}[${index}]` : `下标 ${index}`;
  if (size === undefined || index < 0) return `越界访问了 ${cell}`;
  if (index - size > 1000) return `远远越过了${variable ? ` ${variable} ` : '数组'}的末尾`;
  return `越界访问了 ${cell}，而${variable ? ` ${variable} ` : '数组'}只有 ${size} 个元素`;
}

export const chinese: Phrases = {
  obstacle: ({ code, subject = '' }) => obstacles[code](subject),
  repair: ({ code, text = '' }) => repairs[code](text),
  remark: (remark) => remarks[remark.code](inputOf(remark)),
  signSlip: (value) =>
    `size() 和 strlen() 的值是无符号数，${value} 与它比较时会被当成极大的数。两边都应使用 int`,
  overrun: ({ uneven }) =>
    uneven
      ? 'malloc 和 calloc 的大小以字节计，应把元素个数乘以 sizeof'
      : '越界有时能通过评测，换个环境却可能崩溃',
  followsCase: '每组数据单独运行都是对的，说明前一组留下了影响。处理每组数据前应重置计数器和表',
  problem: judgeProblem,
  jobs,
  slips,
  input: inputOf,
  reading({
    job,
    layout,
    digitLength,
    endMark,
    base,
    firstIndex,
    overlap,
    atEnd,
    addsTable,
    none,
    answer,
    bindings,
    builder,
  }) {
    const parts = [jobs[job]];
    if (overlap !== undefined) parts.push(overlap ? '含重叠的匹配' : '不含重叠的匹配');
    if (atEnd) parts.push('以末字符的位置表示');
    if (firstIndex !== undefined) parts.push(`下标从 ${firstIndex} 起，首项为 ${base}`);
    else if (base !== undefined) parts.push(`从 ${base} 数起`);
    if (none !== undefined) parts.push(`没有则为 ${none}`);
    if (addsTable) parts.push('以及模式串的部分匹配值');
    parts.push(
      answer === 'returned'
        ? '结果由函数返回'
        : answer === 'printed'
          ? '结果直接输出'
          : `结果存入 ${answer}`,
    );
    const given = bindings.map(({ name, role }) => `${name ? `${name} 是` : '读入'}${roles[role]}`);
    const layouts = {
      'from-0': [],
      'from-1': ['串从 1 号单元存起'],
      'length-first': [`0 号单元存放串长${digitLength ? '（数字字符）' : ''}`],
    };
    const ending = endMark ? [`串以 ${JSON.stringify(endMark)} 结尾`] : [];
    const table = bindings.some(({ role }) => role === 'table')
      ? [builder ? `所用的表由 ${builder} 求出` : '所用的表由检查器提供']
      : [];
    return {
      job: parts.join('，'),
      given: given.join('，'),
      stored: [...layouts[layout], ...ending, ...table],
    };
  },
  answer: answerOf,
  fault(fault, job) {
    const what = {
      'wrong-answer': `得到 ${answerOf(fault.got, job)}，应为 ${answerOf(fault.expected, job)}`,
      'out-of-bounds': overrunOf(fault),
      uninitialised:
        fault.exception === 'NameError'
          ? `${fault.variable ? `${fault.variable} ` : '有一个名字'}没有定义`
          : `用到了${fault.variable ? ` ${fault.variable} 的` : '一个'}未赋值的值`,
      endless: '陷入了死循环',
      'no-return': '没有返回值就结束了',
      crash: crashes[fault.cause ?? 'assertion'],
    }[fault.kind];
    if (!fault.exception) return what;
    return `抛出了 ${fault.exception} 异常${isNamedEnough(fault) ? '' : `：${what}`}`;
  },
  slowness({ cause, line }) {
    const causes: Record<string, string> = {
      'goes-back': `主串指针会回溯（见第 ${line} 行），BF 算法本来就是这样`,
      loops: '循环反复经过同样的字符',
      copy: `第 ${line} 行反复复制整个串或表`,
    };
    return causes[cause] ?? `第 ${line} 行反复调用 ${cause}`;
  },
  tried({ inputs, text, pattern, sum }) {
    const lengths = `${text ? `主串长度不超过 ${text}、` : ''}模式串长度不超过 ${pattern}`;
    const inAll = text && sum < text + pattern ? `、总长不超过 ${sum}` : '';
    return `${figure(inputs)} 组输入（含由 a、b 组成，${lengths}${inAll} 且模式串以 a 开头的全部情形）`;
  },
};
