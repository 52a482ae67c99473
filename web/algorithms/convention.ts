import { createContext } from 'preact';
import type { Convention } from '#api/names.ts';

/** The reader's, for whatever words KMP. */
export const ConventionContext = createContext<Convention>('next');
