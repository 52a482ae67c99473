import { counted } from '../../../platform/i18n/format.ts';
import type { zh } from './zh.ts';

export const en: typeof zh = {
  mode: 'Step',
  modes: { set: 'Set', 'hand-out': 'Hand out', sheet: 'Sheet', mark: 'Mark' },
  newSet: 'New homework',
  untitled: 'Untitled homework',
  empty: 'This homework has no questions yet.',
  toTeacher: 'For teachers: set or mark homework',
  cheating:
    'This is not proof against cheating. The page itself gives the answers, and a student can try again, answer for another or forge a code. It suits homework, not exams.',
  tooLong: (limit) => `The limit is ${limit} characters. It is saved once it is shorter.`,
  full: (most, room) =>
    `Homework has at most ${most} questions, and this has room for ${room} more.`,
  faults: {
    none: 'There is no homework in that. Use a link, an HTML file or a GIFT file from Hand out.',
    damaged:
      'The homework cannot be opened: its link or file is cut short, or a character was changed. Get the whole of it again.',
    newer: 'This homework comes from a newer version. Open it in a newer copy of the page.',
    unreadable: 'That file cannot be read.',
  },
  opening: {
    title: 'Open homework',
    paste: 'Paste its link',
    file: 'Choose its HTML or GIFT file',
    recent: 'In this browser',
    about: (size, more) => `${counted(size, 'question')}, ${more}`,
    handedOut: 'handed out',
    draft: 'draft',
  },
  editor: {
    title: 'Title',
    marks: 'Students see marks and workings',
    markTimes: { 'at-once': 'At once', after: 'After handing in' },
    add: 'Add questions',
    origins: { own: 'Your own strings', generated: 'Generated' },
    questions: (size) => `This homework’s questions (${size})`,
    none: 'None yet. Those that you add are listed here, with their answers.',
    actions: { edit: 'Edit', up: 'Move up', remove: 'Remove' },
    actionOn: (action, number) => `${action} question ${number}`,
    removed: (number) => `Question ${number} is removed.`,
    undo: 'Undo',
    onward: 'Next: hand it out',
  },
  own: {
    text: (S) => `Main string ${S}`,
    textHint: 'Not needed for a table or the longest slide',
    pattern: (T) => `Pattern ${T}`,
    patternHint: 'Or several, one a line',
    ask: 'Ask for',
    algorithm: 'Algorithm',
    stopEarly:
      'Stop once the pattern would overhang the main string. Books differ on this, and it changes the answer.',
    add: (count) => (count > 0 ? `Add ${counted(count, 'question')}` : 'Add'),
    replace: (number) => `Replace question ${number}`,
    cancel: 'Cancel',
    start: 'Give a pattern, and tick what to ask.',
    inOneBox:
      'Each line has two strings. The first is taken as the main string, and the second as the pattern.',
    parted:
      'Spaces and punctuation in a pattern count as characters. For several patterns, put each on its own line.',
    allIn: '✓ In the homework.',
    unpaired:
      'Main strings and patterns are paired line by line, and their numbers differ. Give as many of each, or just one of either.',
    faults: (most) => ({
      'short-text': 'This needs a main string, at least as long as the pattern.',
      'long-text': `A main string has at most ${most.text} characters.`,
      'long-pattern': `A pattern has at most ${most.pattern} characters.`,
    }),
  },
  generated: { add: 'Add', added: '✓ Added', earlier: 'The ten before', later: 'Ten more' },
  handOut: {
    link: 'Link for students',
    whereHosted:
      'A link needs this page’s address on the web. Press Download this page, below, and put that file on your course’s site or any static host. With no site, send the HTML file, for students to open on a computer.',
    address: 'Hosted at',
    addressHint: 'As in https://example.edu/chuan/',
    notAddress:
      'That is not a web address yet. One starts with https:// or http://, and has no spaces.',
    local: 'That address works only on this computer, so students cannot open it.',
    noLink: 'This homework is too long for a link. Send the HTML file instead.',
    qr: 'QR code of the link',
    saveQr: 'Save QR code',
    noQr: (length, most) =>
      `There is no QR code: the link has ${length} characters, and past ${most} a code is hard to scan. Send the link, or set fewer questions.`,
    otherWays: 'Other ways',
    saveHtml: 'Save HTML file',
    htmlHint:
      'One file that opens on this homework, with no network. An iPhone or a chat program may not run it, so give phones the link.',
    sheet: 'Sheet to print',
    sheetHint: 'The key is on a page of its own.',
    saveGift: 'Save GIFT file',
    giftHint:
      'For Moodle: in the question bank, choose Import and the GIFT format. It holds the answers, so it is not for students.',
    tryIt: 'Try it as a student',
    tryHint: 'See what they will see.',
    whatNext:
      'Each student ends with a result code, to post in a chat or a form. Paste them all under Mark. If you change the questions now, that makes another homework. This one stays under Open homework.',
  },
  paper: {
    intro: {
      'at-once': (size) =>
        `${counted(size, 'question')}. Check marks an answer at once, and it cannot then be changed. At the end, hand in and send your result code to your teacher.`,
      after: (size) =>
        `${counted(size, 'question')}. Hand in to see your marks and the workings, then send your result code to your teacher.`,
    },
    name: 'Your name',
    nameHint: 'And your student number, if any',
    check: 'Check',
    blank: 'No answer.',
    noMark: '✗ This earns no mark.',
    unreadable: 'That answer cannot be read. Write it as the example shows.',
    entries: (given, asked) =>
      `This asks for ${counted(asked, 'entry', 'entries')}, and you have ${given}.`,
    handIn: 'Hand in',
    needsName: 'Give your name first.',
    final: 'Once handed in, the answers cannot be changed.',
    confirm: 'Yes, hand in',
    back: 'Go back',
    score: (right, size) => `${right} of ${size} right.`,
    send: 'One step is left: copy this result code and send it to your teacher. The page sends nothing itself.',
    code: 'Result code',
    again: 'Start again',
    againWarning:
      'This erases the answers and the result code on this device. If you hand in again under the same name, your teacher sees both codes.',
    erase: 'Erase and start again',
  },
  marking: {
    title: (title) => `Mark: ${title}`,
    log: 'Result codes',
    logHint: 'Paste a whole chat log or a spreadsheet’s column. Other text does no harm.',
    noSet:
      'Marking needs the homework itself. Press Open homework, or paste its link above with the codes.',
    otherSets: 'Some codes answer homework below. Choose one to mark it:',
    codes: (count) => counted(count, 'code'),
    found: (students, problems) =>
      students + problems === 0
        ? 'No result code was found. One starts with CHUANR.'
        : `${counted(students, 'student')} marked${problems > 0 ? `, and ${counted(problems, 'code')} to look at` : ''}.`,
    toLookAt: 'To look at',
    stray(it) {
      if (it.fault === 'other-set')
        return `Line ${it.line}: a code of another homework, so not marked.`;
      const where = `Line ${it.line}${it.before && `, after “${it.before}”`}`;
      return it.fault === 'newer'
        ? `${where}: a code from a newer version. Mark it in a newer copy of the page.`
        : `${where}: a damaged code, cut short or changed. Ask for it again.`;
    },
    repeats: ({ line, attempt, copies }) =>
      [
        attempt > 1 &&
          `Line ${line}: ${attempt === 2 ? 'a second code' : `code ${attempt}`} under this name. It has its own row, and only the first counts in the totals.`,
        copies > 1 && `The same code is there ${copies} times, and counts once.`,
      ]
        .filter(Boolean)
        .join(' '),
    table: {
      title: 'Marks',
      name: 'Name',
      score: 'Right',
      attempt: (attempt) => `(code ${attempt})`,
      total: (all) => `Right, of ${all}`,
      showTyped: 'Show their answers',
      legend:
        '✓ right · ✗ wrong · – no answer · ≈ the other base, or one entry more · ? cannot be read. Only ✓ earns a mark, so judge the last two yourself.',
    },
    csv: {
      save: 'Save CSV',
      score: (size) => `Right (of ${size})`,
      mark: (number) => `Question ${number}`,
      answer: (number) => `Answer ${number}`,
      note: 'Note',
    },
    summary: {
      title: 'What went wrong',
      right: (count, all) => `${count} of ${all} right`,
      share: (count, all) => `${count} of ${all} `,
      causes: {
        blank: () => 'gave no answer.',
        unreadable: () => 'gave an answer that cannot be read.',
        'other-table': ({ other, table }) =>
          `wrote ${other} for ${table.replace('Partial', 'the partial')}.`,
        lps: () => 'wrote the partial match values.',
        'lps-minus-one': () => 'wrote the partial match values minus 1.',
        'other-base': ({ base }) => `counted from ${1 - base}, and had the rest right.`,
        entry: ({ j, count }) => `first ${count === 1 ? 'goes' : 'go'} wrong at j = ${j}.`,
        length: () => 'gave too few or too many entries.',
        answer: ({ answer }) => `answered “${answer}”.`,
      },
      or: ' Or: ',
      others: (count) => `${count} more went wrong in other ways.`,
      present: 'Present the working',
    },
  },
};
