import { cloneElement, isValidElement, toChildArray } from 'preact';
import type { Part } from './task.ts';

/** Those that would read as words, or as slips of the pen. No sentence uses them otherwise. */
const names = /\b((?:txt|pat|lps|next|nextval)\b(?:\[[^\]]*\])?)/;

/** The same sentence, with the book's names in the type of code. What users typed is no child. */
export const withNamesInCode = (sentence: Part): Part =>
  toChildArray(sentence).map((child) => {
    if (isValidElement(child)) {
      const { children } = child.props;
      return children ? cloneElement(child, {}, withNamesInCode(children)) : child;
    }
    return String(child)
      .split(names)
      .map((part, k) => (k % 2 === 1 ? <span class="code">{part}</span> : part));
  });
