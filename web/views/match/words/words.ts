import { useContext } from 'preact/hooks';
import type { Convention } from '#api/names.ts';
import { ConventionContext } from '../../../algorithms/convention.ts';
import { useTranslated } from '../../../platform/i18n/lang.ts';
import { en } from './en.tsx';
import { zh } from './zh.tsx';

const inBoth = (convention: Convention) => ({ zh: zh(convention), en: en(convention) });
const words = { next: inBoth('next'), lps: inBoth('lps') };

export const useWords = () => useTranslated(words[useContext(ConventionContext)]);

export type Words = ReturnType<typeof zh>;
