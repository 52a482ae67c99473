import { useTranslated } from '../../../platform/i18n/lang.ts';
import { en } from './en.ts';
import { zh } from './zh.ts';

export type Words = typeof zh;

export const useWords = () => useTranslated({ zh, en });
