// The virus view's parameters.
import type { Role } from '#api/names.ts';
import type { Lang } from '../../platform/i18n/lang.ts';
import { ParamReader, type Params, type Patch } from '../../platform/state/params.ts';
import { speeds } from '../../ui/playback.ts';

export const virusParams = ['mode', 'virus', 'dna', 'batch', 'columns', 'case', 'step', 'speed'];

export const afterNewInput: Patch = { case: undefined, step: undefined };

/** What the reader can make of a batch's column. */
export const pickedRoles = ['name', 'virus', 'dna', 'kept'] as const;
export type PickedRole = (typeof pickedRoles)[number];

/** Only one column is the virus, and one the DNA. The column that was takes this one's old role. */
export function withRole(roles: readonly Role[], column: number, role: PickedRole): Patch {
  const settled = roles.map((each) => (each === 'unsure' ? 'kept' : each));
  const old = settled[column];
  const isSingle = role === 'virus' || role === 'dna';
  const changed = settled.map((each, k) =>
    k === column ? role : isSingle && each === role ? old : each,
  );
  return { columns: changed.join(), step: undefined };
}

export interface Example {
  virus: string;
  dna: string;
  name: Record<Lang, string>;
}

export const examples: readonly [Example, ...Example[]] = [
  { virus: 'baa', dna: 'aaabbba', name: { zh: '教材案例：感染', en: 'Textbook: infected' } },
  { virus: 'baa', dna: 'babbba', name: { zh: '教材案例：未感染', en: 'Textbook: not infected' } },
  {
    virus: 'GATTACA',
    dna: 'CCGATTAGGTACAGATCCAT',
    name: { zh: '四种碱基', en: 'The four bases' },
  },
  {
    virus: '>V1\nGATTACA\n>V2\nCCGGT',
    dna: '>P1\nTTGTACAG\nATCGGTCA\n>P2\nACGGTCCA\nTTGACCAT',
    name: { zh: 'FASTA：两种病毒，两个人', en: 'FASTA: two viruses, two people' },
  },
];

export const openingBatch = '4\nbaa aaabbba\nbaa babbba\nabcd cdabbbab\ncced cdccdcce';

export function readVirusState(params: Params) {
  const reader = new ParamReader(params);
  const state = {
    mode: reader.choice('mode', ['pair', 'batch']) ?? (params.batch ? 'batch' : 'pair'),
    virus: params.virus ?? examples[0].virus,
    dna: params.dna ?? examples[0].dna,
    batch: params.batch ?? openingBatch,
    /** Each column's role, if the reader has picked any. */
    columns: reader.list('columns', pickedRoles),
    /** From 1. */
    case: reader.integer('case'),
    /** Rotations tried. Undefined shows them all. */
    step: reader.integer('step'),
    speed: reader.choice('speed', speeds) ?? '1',
  };
  return { state, bad: reader.bad };
}

export type VirusState = ReturnType<typeof readVirusState>['state'];
