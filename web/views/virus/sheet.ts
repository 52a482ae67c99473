// The cases as a table: a batch as it was read, or the names and sequences of FASTA's pairs.
import type { Role } from '#api/names.ts';
import type { Cases } from '#api/virus/cases.ts';
import type { BatchTable } from '#api/virus/core.ts';
import type { VirusCase } from '#api/virus/types.ts';
import type { PickedRole } from './state.ts';

export interface CaseSheet {
  cases: Cases;
  /** How many are paired with each person, or 0 in a batch. */
  viruses: number;
  /** Only a batch has one. */
  table: BatchTable | null;
  roles: Role[];
  /** Whether the reader has yet to pick the virus or the DNA. */
  inDoubt: boolean;
}

export function caseSheet(
  cases: Cases,
  { viruses, table }: Pick<CaseSheet, 'viruses' | 'table'>,
  picked: readonly PickedRole[] | undefined,
): CaseSheet {
  const roles = table?.roles.map((role, k) => (picked ? (picked[k] ?? 'kept') : role));
  const inDoubt = Boolean(table?.doubt || table?.roles.includes('unsure'));
  return { cases, viruses, table, roles: roles ?? ['name', 'virus', 'name', 'dna'], inDoubt };
}

/** One for each role. `one` is case k. */
export function cellsOf({ cases, table, roles }: CaseSheet, k: number, one: VirusCase): string[] {
  if (!table) return [one.virusName, one.virus, one.dnaName, one.dna];
  const cells = cases.cells(k);
  return roles.map((role, column) =>
    cells ? (cells[column] ?? '') : role === 'virus' || role === 'dna' ? one[role] : '',
  );
}
