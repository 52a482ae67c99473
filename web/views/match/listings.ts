import type { TableKind } from '#api/names.ts';
import type { AlgorithmEntry } from '../../parts/algorithms/list.ts';
import { listingFile } from '../../platform/listings.ts';

export const listing = (name: AlgorithmEntry['listing']['name'] | TableKind, base: 0 | 1) =>
  listingFile(`${name}_base${base}`);
