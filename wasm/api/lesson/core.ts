// The types of bindings/lesson.cpp. core/src/lesson/plan.hpp says what each field means.

import type { Shift } from '../match/core.ts';
import type { Ask, Convention, Gap, Ruling, Stage } from '../names.ts';
import type { TextBuffer, TextCore } from '../text.ts';

export interface Choice {
  value: number;
  ruling: Ruling;
  shift: Shift;
}

export interface Question {
  ask: Ask;
  start: number;
  matched: number;
  known: number;
  made: number;
  choices: Choice[];
}

export interface Plan {
  gap: Gap;
  text: string;
  pattern: string;
  questions: Question[];
}

export interface LessonCore extends TextCore {
  longestLessonText: number;
  longestLessonPattern: number;
  planLesson(
    text: TextBuffer,
    pattern: TextBuffer,
    base: number,
    convention: Convention,
    stage: Stage,
  ): Plan;
  lessonText(pattern: TextBuffer): string;
}
