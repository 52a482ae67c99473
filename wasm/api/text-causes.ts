// The codes of errors in what someone typed, each with its cause in English.

export type Cause = (error: { subject: string; min: number; max: number }) => string;

const between = (min: number, max: number) =>
  min === max ? `must be ${min}` : `must be from ${min} to ${max}`;

/** Such as 1,5 or 1.234, which some would call whole, or C's octal 012. */
export const hasNumberMarks = (subject: string) => /\d[,\s]\d|\d\.\d{3}\b|^-?0\d+$/.test(subject);

export const causes = {
  'program-too-large': ({ max }) => `The text is too large: the limit is ${max / 2 ** 20} MiB.`,
  'empty-program': () => 'There is nothing to work out.',
  unexpected: ({ subject }) =>
    `“${subject}” was not expected here. Is a comma or a bracket missing?`,
  'missing-value': () => 'A value is missing here.',
  'unclosed-quote': () => 'This quote is not closed on its line.',
  'missing-quotes': ({ subject }) =>
    `A string needs quotes: '${subject}'. If these are names, a comma is missing.`,
  'unclosed-bracket': () => 'This bracket is not closed on its line.',
  'too-deep': ({ max }) => `The nesting is too deep: the limit is ${max}.`,
  'unknown-function': ({ subject }) => `There is no function “${subject}”.`,
  'wrong-argument-count': ({ subject, min, max }) =>
    `${subject} takes ${min === max ? min : `${min} ${max === min + 1 ? 'or' : 'to'} ${max}`} ${max === 1 ? 'argument' : 'arguments'}.`,
  'over-budget': ({ max }) => `This is too much work: one evaluation may handle ${max} cells.`,
  'over-memory': ({ max }) =>
    `This needs too much memory: one evaluation may hold ${max / 1e6} MB at a time.`,
  'failed-name': ({ subject, min }) => `${subject} has no value, because line ${min} has an error.`,

  'unknown-name': ({ subject }) =>
    `${subject} is not defined above. Letter case matters, and a string needs quotes.`,
  'destroyed-name': ({ subject, min }) => `${subject} was destroyed on line ${min}.`,
  'not-a-name': ({ subject }) => `A variable’s name is needed here, not ${subject}.`,
  'not-a-string': ({ subject }) => `A string is needed here, and ${subject} is not one.`,
  'not-a-number': ({ subject }) => `A whole number is needed here, and ${subject} is not one.`,
  'number-too-large': ({ max }) => `The number is too large: the limit is ${max}.`,
  'number-out-of-range': ({ subject, min, max }) =>
    `${subject} is out of range: it ${between(min, max)}.`,
  'pos-out-of-range': ({ subject, min, max }) =>
    `The position ${subject} is out of range: ${max < min ? 'the string is empty' : `it ${between(min, max)}`}.`,
  'len-out-of-range': ({ subject, min, max }) =>
    `The length ${subject} is out of range: from that position it ${between(min, max)}.`,
  'empty-pattern': () => 'Replace and Count need a pattern of at least 1 character.',
  'string-too-long': ({ max }) => `The string is too long: the limit is ${max} characters.`,
  'fixed-overflow': ({ subject, max }) =>
    `The fixed structure holds 0 to ${max} characters. The textbook would cut off the rest: “${subject}”.`,

  'one-list-needed': ({ subject }) =>
    `${subject} takes one list, which has brackets of its own: ${subject}((a,b)).`,
  'not-a-list': ({ subject }) =>
    `${subject} is an atom, not a list, so it has no head, tail or length. A name that is not defined is an atom.`,
  'dotted-call': ({ subject }) => `${subject} is not how a list’s function is called.`,
  'empty-list': ({ subject }) =>
    `The empty list () has no elements, so ${subject} of it is not defined.`,
  'not-an-element': ({ subject }) => `${subject} is a number, not an atom or a list.`,
  'half-a-list': ({ subject }) => `${subject} must be given too, to define the list.`,
  'atom-as-tail': ({ subject }) =>
    `A tail is always a list, and ${subject} is an atom. The list of just that atom is (${subject}).`,
  'circular-name': ({ subject }) => `${subject} is defined only by itself.`,
  'output-too-long': ({ max }) =>
    `The list is too long to write out: the limit is ${max} characters.`,

  'too-many-dimensions': ({ max }) => `An array has at most ${max} dimensions.`,
  'dimensions-out-of-range': ({ min, max }) => `The number of dimensions ${between(min, max)}.`,
  'empty-dimension': () => 'A dimension’s length must be 1 or more.',
  'size-out-of-range': ({ min, max }) => `An element’s size ${between(min, max)}.`,
  'address-too-large': ({ max }) => `An address or an index would pass ${max}, and not be exact.`,
  'wrong-index-count': ({ max }) => `The number of indices must be ${max}.`,
  'index-out-of-range': ({ min, max }) => `An index is out of range: it ${between(min, max)}.`,
  'outside-dimension': ({ subject, min }) =>
    `Index ${min} is out of range: it must be from ${subject.replace('..', ' to ')}.`,
  'formula-too-long': ({ max }) => `The expression is too long: the limit is ${max} characters.`,
  'numbers-needed': () => 'This can be worked out with numbers only, and letters were given.',
  'no-clue': () => 'Give at least one element with its address.',
  'unrelated-addresses': () =>
    'Both addresses must be numbers, or count from one symbol, as BA and BA+120 do.',
  'too-many-unknowns': () =>
    'The addresses depend on more than one unknown length. Give the bounds of the others.',
  'address-out-of-range': ({ min, max }) =>
    `The address is outside the array: it ${between(min, max)}.`,
  'n-out-of-range': ({ min, max }) => `n ${between(min, max)}.`,
  'half-band-out-of-range': () => 'The half bandwidth must be 0 or more.',
  'not-an-integer': ({ subject }) =>
    hasNumberMarks(subject)
      ? `“${subject}” cannot be read as a whole number. Use no thousands separator, decimal comma or leading 0.`
      : `“${subject}” is not a whole number.`,
  'bracketed-number': ({ subject }) =>
    `“${subject}” may mean a negative number. Write a minus sign, or leave out the brackets.`,
  'outside-matrix': ({ subject }) =>
    `“${subject}” is outside the matrix. Give one matrix, with no operation on it.`,
  'abridged-matrix': ({ subject }) =>
    `“${subject}” shows that elements or digits were left out. Give the matrix in full.`,
  'triples-as-rows': () => 'These are triples. Read the text as “Triples”.',
  'beyond-size': () => 'This element is beyond the declared size.',
  'wrong-entry-count': ({ subject, max }) =>
    `The number of entries must be ${max}, and is ${subject}.`,
  'market-kind': () =>
    'A Matrix Market file must be integer, real or pattern, and general, symmetric or skew-symmetric.',
  'ragged-row': ({ max }) => `This row does not have ${max} elements, as the first does.`,
  'not-a-triple': () => 'A triple has three numbers: row, column and value.',
  'duplicate-triple': ({ min }) => `This element is already given on line ${min}.`,
  'side-out-of-range': ({ min, max }) =>
    `The number of rows, and of columns, ${between(min, max)}.`,
  'too-many-non-zeros': ({ max }) => `There are too many non-zero elements: the limit is ${max}.`,
} satisfies Record<string, Cause>;

export type TextErrorCode = keyof typeof causes;
