import type { Lang } from '../../platform/i18n/lang.ts';
import type { ParamReader, Params } from '../../platform/state/params.ts';

export interface Example {
  name: Record<Lang, string>;
  program: string;
}

/** A button that adds a line. */
export interface Operation {
  name: string;
  /** What it does, with its parameters. */
  meaning: Record<Lang, string>;
  /** A line that uses it on the variable `name`. */
  line(name: string): string;
}

export const worksheetParams = ['program', 'row'];

/** A longer program goes to a worker. */
export const quickProgram = 5000;

export function readWorksheet(reader: ParamReader, params: Params, opening: Example) {
  const row = reader.integer('row', { min: 1, max: 1e6 });
  // The core reads -1 as the last statement.
  return { program: params.program ?? opening.program, selected: (row ?? 0) - 1 };
}

export const example = (zh: string, en: string, ...lines: string[]): Example => ({
  name: { zh, en },
  program: lines.join('\n'),
});

/** In `given`, `$` stands for the variable. */
export function operation(signature: string, given: string, zh: string, en: string): Operation {
  const name = signature.slice(0, signature.indexOf('('));
  return {
    name,
    meaning: { zh: `${signature}：${zh}`, en: `${signature}: ${en}` },
    line: (variable) => `${name}(${given.replaceAll('$', () => variable)})`,
  };
}
