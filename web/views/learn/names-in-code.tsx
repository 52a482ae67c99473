import { cloneElement, isValidElement, toChildArray } from 'preact';
import type { Part } from './task.ts';

/** Those that would read as a slip of the pen in a sentence. */
const names = /\b((?:txt|pat|lps)\b(?:\[[^\]]*\])?)/;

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
