// Makes the API call that its argument names, and prints that row of the memory table.
import { ChuanError } from 'chuan-playground';
import { loadWithMemory } from '../api/with-memory.js';
import { calls } from './memory-cases.js';

const { chuan, bytes } = await loadWithMemory();
let outcome = 'answered';
const start = performance.now();
try {
  await calls[process.argv[2]](chuan);
} catch (error) {
  if (!(error instanceof ChuanError)) throw error;
  outcome = `\`${error.code}\``;
}
const time = performance.now() - start;
const peak = process.resourceUsage().maxRSS * 1024;
console.log(JSON.stringify([peak / 1e6, bytes() / 1e6, time, outcome]));
