// Reorders the page's script, so that code stands near code and words near words. gzip looks back
// only 32 KB, and then finds more that repeats.
import { parseAst } from 'vite';

/** Values that depend on nothing, and so may be made earlier. */
const selfContained = ['ArrowFunctionExpression', 'FunctionExpression'];

/**
 * @param {string} code a minified module that imports and exports nothing
 * @returns {string} the same program, with long strings first and then its functions
 */
export function hoisted(code) {
  const textOf = (/** @type {{ start: number, end: number }} */ node) =>
    code.slice(node.start, node.end);
  /** @type {Record<'strings' | 'declared' | 'assigned' | 'rest', string[]>} */
  const parts = { strings: [], declared: [], assigned: [], rest: [] };
  for (const statement of parseAst(code).body) {
    if (statement.type === 'FunctionDeclaration') {
      parts.declared.push(textOf(statement));
    } else if (statement.type === 'VariableDeclaration' && statement.kind === 'var') {
      const staying = [];
      for (const variable of statement.declarations) {
        const { init } = variable;
        const isText = init?.type === 'TemplateLiteral' && init.expressions.length === 0;
        if (isText && init.end - init.start > 1000) parts.strings.push(textOf(variable));
        else if (init && selfContained.includes(init.type)) parts.assigned.push(textOf(variable));
        else staying.push(textOf(variable));
      }
      parts.rest.push(declaration(staying));
    } else {
      parts.rest.push(textOf(statement));
    }
  }
  const { strings, declared, assigned, rest } = parts;
  return [declaration(strings), ...declared, declaration(assigned), ...rest].join('');
}

/** @param {string[]} variables */
const declaration = (variables) => (variables.length > 0 ? `var ${variables.join(',')};` : '');
