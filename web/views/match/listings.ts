import { listingFile } from '../../platform/listings.ts';

export const listing = (name: string, base: 0 | 1) => listingFile(`${name}_base${base}`);
