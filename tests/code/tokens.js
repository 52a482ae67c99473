// Enough of a lexer to edit the listings.

const quoted = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
const operator = /->|::|\+\+|--|&&|\|\||<<|>>|[-+*/%<>=!]=/.source;
const lexer = (skipped, word) =>
  new RegExp(`((?:\\s|${skipped.source})*)(${word.source}|${quoted}|${operator}|\\S|$)`, 'g');

const cFamily = {
  token: lexer(/\/\/.*|\/\*[\s\S]*?\*\/|#include.*/, /#?\w+/),
  givenNames: `and auto bool break char class const continue delete do else enum false for if int long
  namespace new private public return short signed sizeof static static_cast struct true typedef
  unsigned using void while main EOF NULL calloc exit fgets free getchar malloc memcpy printf puts
  scanf size_t stdin strcspn strlen assign at back begin cin cout end endl getline ios length
  push_back size size_type std string substr sync_with_stdio tie vector`,
};
const java = {
  token: lexer(/\/\/.*|\/\*[\s\S]*?\*\/|import .*/, /\w+/),
  givenNames: `boolean break char class continue else false final for if int new null private public
  return static this throws true void while main ArrayList BufferedReader BufferedWriter IOException
  InputStreamReader Integer List OutputStreamWriter PrintWriter Scanner String StringBuilder System
  add append charAt close flush in length next nextLine out print printf println readLine
  toCharArray toString trim`,
};
const python = {
  token: lexer(/#.*|"""[\s\S]*?"""|(?:from|import) .*/, /f"[^"]*"|\w+|\/\/|\*\*/),
  givenNames: `False None True and break class continue def elif else for if in is not or return
  while __init__ __name__ self List append default end enumerate input int join len map max print
  range read readline rstrip split stdin str strip sys`,
};
const lexicons = { c: cFamily, cpp: cFamily, java, python };

/**
 * Each token's `gap` is the space, comments and imports before it. It is `own` if it is a name that
 * the listing chose, rather than the language or its library. The last token is empty.
 */
export function tokenize(source, language) {
  const { token, givenNames } = lexicons[language];
  const given = new Set(givenNames.split(/\s+/));
  const tokens = Array.from(source.matchAll(token), ([, gap, text]) => ({
    gap,
    text,
    own: /^[A-Za-z_]\w*$/.test(text) && !given.has(text),
  }));
  return tokens.slice(0, tokens.findIndex(({ text }) => !text) + 1);
}

export const untokenize = (tokens) => tokens.map(({ gap, text }) => gap + text).join('');

/** The index of the bracket that closes the one at `open`. */
export function closing(tokens, open) {
  let depth = 0;
  for (let k = open; ; k++) {
    if (/^[([{]$/.test(tokens[k].text)) depth++;
    if (/^[)\]}]$/.test(tokens[k].text) && --depth === 0) return k;
  }
}
