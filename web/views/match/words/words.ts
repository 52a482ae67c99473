import { useTranslated } from '../../../platform/i18n/lang.ts';
import { en } from './en.tsx';
import { zh } from './zh.tsx';

export const useWords = () => useTranslated({ zh, en });

export type Words = typeof zh;
