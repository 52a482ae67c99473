// The entry of embed.js. It does nothing where there is no DOM, or when it is loaded a second time.

import { answerQuestions, isWorker } from '../work/worker.ts';
import { defineElement } from './element.tsx';
import { sizeFrames } from './frames.ts';

if (globalThis.customElements && globalThis.document && !customElements.get('chuan-playground')) {
  defineElement();
  sizeFrames();
}

if (isWorker()) answerQuestions();
