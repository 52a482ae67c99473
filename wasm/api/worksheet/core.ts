// The types of bindings/worksheet.cpp. The core's headers say what each field means.
import type { CautionKind, ValueKind } from '../names.ts';
import type { TextError } from '../text-error.ts';

export interface Value {
  kind: ValueKind;
  number: number;
  text: string;
  cut: boolean;
  named: string;
}

export interface Step {
  function: string;
  arguments: Value[];
  value: Value;
  changed: string;
}

export interface Caution {
  kind: CautionKind;
  name: string;
  suggestion: string;
  line: number;
}

export interface StatementRecord {
  line: number;
  source: string;
  target: string;
  value: Value;
  error: TextError | null;
  steps: Step[];
  stepCount: number;
  cautions: Caution[];
  facts: Step[];
}

export interface WorksheetPage {
  statementCount: number;
  selected: number;
  first: number;
  size: number;
  records: StatementRecord[];
}

export function plainValue({ kind, number, text }: Value): string | number | boolean {
  if (kind === 'endless') return Number.POSITIVE_INFINITY;
  return kind === 'number' ? number : kind === 'boolean' ? number === 1 : text;
}
