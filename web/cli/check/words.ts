// A report in English, a line for each thing, as a compiler prints them.
import { english } from '#api/code/english.ts';
import type { Fault, Finding, Job, Reading, Report } from '#api/code.ts';

type Line = [place: (number | undefined)[], sentence: string];

function readingOf(reading: Reading): string {
  const { job, given, stored } = english.reading(reading);
  const problem = reading.problem ? [`${english.problem(reading.problem)} asks for this`] : [];
  return [job, given, ...stored, ...problem].join('; ');
}

function faultOf(fault: Fault, job?: Job): string {
  const { output, expected } = fault.judge ?? {};
  const does =
    output === undefined
      ? english.fault(fault, job)
      : `prints ${JSON.stringify(output)}, not ${JSON.stringify(expected)}`;
  return `for ${english.input(fault)} it ${does}`;
}

function linesOf(finding: Finding): Line[] {
  const { name, line, verdict, reading, fault, obstacle, slow, tried } = finding;
  const lines: Line[] = [];
  const note = (at: number | undefined, sentence: string) =>
    lines.push([[at ?? line], `note: ${sentence}`]);
  if (verdict === 'faulty' && fault) {
    lines.push([[fault.line], `error: ${name} is wrong: ${faultOf(fault, reading?.job)}`]);
  } else if (obstacle) {
    lines.push([
      [obstacle.line ?? line, obstacle.column],
      `not judged: ${name}: ${english.obstacle(obstacle)}`,
    ]);
  } else if (tried) {
    lines.push([[line], `ok: no fault found in ${name} on ${english.tried(tried)}`]);
  }
  if (slow)
    lines.push([
      [slow.line],
      `warning: ${name} is right but slow. Its work grows as ${slow.text ? 'n × m' : 'm²'}: ${english.slowness(slow)}`,
    ]);
  if (verdict === 'faulty' && fault?.slip)
    note(fault.slip.line ?? fault.line, english.slips[fault.slip.code]);
  if (fault?.signSlip) note(fault.signSlip.line, english.signSlip(fault.signSlip.value));
  if (verdict === 'faulty' && fault?.kind === 'out-of-bounds' && !fault.exception)
    note(fault.line, english.overrun(fault));
  if (verdict === 'faulty' && fault?.judge) {
    const { problem, input, followsCase } = fault.judge;
    note(fault.line, `${english.problem(problem)} would feed it ${JSON.stringify(input)}`);
    if (followsCase) note(fault.line, english.followsCase);
  }
  if (reading && verdict === 'unjudged' && fault) {
    note(fault.line, `if you meant ${readingOf(reading)}: ${faultOf(fault, reading.job)}`);
  } else if (reading && obstacle?.code !== 'no-reading') {
    note(line, `read as ${readingOf(reading)}`);
  }
  for (const remark of finding.remarks) note(remark.line, english.remark(remark));
  return lines;
}

/** A file's name or text must not move the cursor or begin a line of its own. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`,
  );
}

export function wordReport(file: string, report: Report): string[] {
  const { obstacle, functions } = report;
  const lines = report.repairs.map(
    (repair): Line => [[repair.line], `note: ${english.repair(repair)}`],
  );
  if (obstacle && !functions.some((each) => each.obstacle?.code === obstacle.code))
    lines.push([[obstacle.line, obstacle.column], `not judged: ${english.obstacle(obstacle)}`]);
  return [...lines, ...functions.flatMap(linesOf)].map(([place, sentence]) =>
    printable(`${[file, ...place.filter(Boolean)].join(':')}: ${sentence}`),
  );
}
