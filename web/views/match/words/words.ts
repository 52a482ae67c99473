import { wordsHook } from '../../../algorithms/convention.ts';
import { en } from './en.tsx';
import { zh } from './zh.tsx';

export const useWords = wordsHook({ zh, en });

export type Words = ReturnType<typeof zh>;
