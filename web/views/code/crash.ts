import { type Fault, type Finding, isMain } from '#api/code/types.ts';

/** How a program crashed that is not judged. That says more than that its answers fit nothing. */
export function crashOf(finding: Finding | undefined): Fault | undefined {
  const isUnread = finding && isMain(finding.name) && finding.obstacle?.code === 'no-reading';
  return isUnread && finding.fault?.kind !== 'wrong-answer' ? finding.fault : undefined;
}
