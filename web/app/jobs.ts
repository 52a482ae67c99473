// What the views can hand to a worker.
import type { Control } from '../platform/work/job.ts';
import { listsJob } from '../views/lists/job.ts';
import { matchJob } from '../views/match/model/job.ts';
import { searchJob } from '../views/search/job.ts';
import { stringsJob } from '../views/strings/job.ts';
import { virusJob } from '../views/virus/job.ts';

export const jobs = {
  match: matchJob,
  search: searchJob,
  strings: stringsJob,
  lists: listsJob,
  virus: virusJob,
};

export type JobName = keyof typeof jobs;

type HandlerOf<Job extends JobName> = ReturnType<(typeof jobs)[Job]>;
export type InputOf<Job extends JobName> = Parameters<HandlerOf<Job>>[0];
export type OutputOf<Job extends JobName> = Awaited<ReturnType<HandlerOf<Job>>>;
export type ProgressOf<Job extends JobName> =
  Parameters<HandlerOf<Job>>[1] extends Control<infer Progress> ? Progress : never;
