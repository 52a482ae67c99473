// Random programs from the grammars in grammars/.
//
// A rule starts with its [name]. Each of its forms starts with a weight, and may go on in lines
// indented by two spaces. A program is a form of [program], with its holes filled from the left:
//   $rule       a form of that rule; of [plain_rule] instead, if there is one and it is deep enough
//   $block      a few of [statement] and [compound], in a scope of their own
//   $body       more of them, in the scope that is open
//   @kind       a name of that kind in scope, the same all through the form; @kind2 is chosen apart
//   @new_kind   a new name, in scope after the form
//   @own_kind   a new name, in scope only for the form's holes that are written with $$
//   @in_kind    nothing, but like @kind it rules the form out where there is no such name
import { readFileSync } from 'node:fs';
import { choices, times } from './random.js';

const hole = /(\$\$?|@(?:new_|own_|in_)?)([a-z]+(?:_[a-z]+)*)(\d?)/g;
const deepestValue = 2;
const deepestBlock = 2;

function rulesOf(language) {
  const text = readFileSync(new URL(`grammars/${language}.txt`, import.meta.url), 'utf8');
  const [, ...sections] = text.replace(/^(#.*)?\n/gm, '').split(/^\[(\w+)\]\n/m);
  const formsOf = (section) =>
    Array.from(section.matchAll(/^(\d) (.*(?:\n {2}.*)*)/gm)).flatMap(([, weight, lines]) => {
      const text = lines.replaceAll('\n  ', '\n');
      const wanted = [...text.matchAll(hole)].filter(([, sign]) => ['@', '@in_'].includes(sign));
      return Array(Number(weight)).fill({ text, kinds: wanted.map(([, , kind]) => kind) });
    });
  return new Map(
    times(sections.length / 2, (k) => [sections[2 * k], formsOf(sections[2 * k + 1])]),
  );
}

const grammars = { java: rulesOf('java'), python: rulesOf('python') };

export function programFromGrammar(language, seed) {
  const rules = grammars[language];
  const { below, oneIn, pick } = choices(seed);
  let nameCount = 0;
  const namesOf = (scope, kind) => scope.names.filter((it) => it.kind === kind);

  function statements(scope, count) {
    const rule = () => (scope.blocks < deepestBlock && oneIn(4) ? 'compound' : 'statement');
    return times(count, () => expand(rule(), scope, 0)).join('\n');
  }

  function expand(rule, scope, depth) {
    if (rule === 'body') return statements(scope, 4 + below(4));
    if (rule === 'block')
      return statements({ names: [...scope.names], blocks: scope.blocks + 1 }, 1 + below(2));
    if (!rules.has(rule)) throw new Error(`The ${language} grammar has no rule [${rule}].`);
    const nests = rules.has(`plain_${rule}`);
    if (nests && (depth >= deepestValue || oneIn(3))) return expand(`plain_${rule}`, scope, depth);
    const possible = ({ kinds }) => kinds.every((kind) => namesOf(scope, kind).length > 0);
    return fill(pick(rules.get(rule).filter(possible)).text, scope, nests ? depth + 1 : depth);
  }

  function fill(form, scope, depth) {
    const chosen = new Map();
    const inner = { ...scope, names: [...scope.names] };
    const declared = [];
    // Names come first, since a comprehension uses its variable before it declares it.
    for (const [whole, sign, kind] of form.matchAll(hole)) {
      if (sign.startsWith('$') || chosen.has(whole)) continue;
      const list = { '@new_': declared, '@own_': inner.names }[sign];
      const it = list ? { kind, name: `${kind}${nameCount++}` } : pick(namesOf(scope, kind));
      list?.push(it);
      chosen.set(whole, sign === '@in_' ? '' : it.name);
    }
    const lines = form.split('\n').map((line) => {
      const filled = line.replace(
        hole,
        (whole, sign, rule) =>
          chosen.get(whole) ?? expand(rule, sign === '$$' ? inner : scope, depth),
      );
      return filled.replaceAll('\n', `\n${/^ */.exec(line)[0]}`);
    });
    scope.names.push(...declared);
    return lines.join('\n');
  }

  const source = `${expand('program', { names: [], blocks: 0 }, 0)}\n`;
  return { name: `program ${language} ${seed}`, language, source };
}
