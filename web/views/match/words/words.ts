import { useNotated } from '../../../algorithms/notation.ts';
import { en } from './en.tsx';
import { zh } from './zh.tsx';

export const useWords = () => useNotated({ zh, en });

export type Words = ReturnType<typeof zh>;
