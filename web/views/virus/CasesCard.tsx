import { useMemo } from 'preact/hooks';
import type { Cases } from '#api/virus/cases.ts';
import { download } from '../../parts/export/download.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { Card } from '../../ui/Card.tsx';
import { runningText } from '../../ui/glyph.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Pager, pageAt } from '../../ui/Pager.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { columnsFile, resultsCsv } from './files.ts';
import { type CaseSheet, cellsOf } from './sheet.ts';
import { type PickedRole, pickedRoles } from './state.ts';
import { useWords } from './words.tsx';

interface Props {
  sheet: CaseSheet;
  /** From 0. */
  selected: number;
  select(offset: number): void;
  pick(column: number, role: PickedRole): void;
}

function tally(cases: Cases) {
  const faulty: number[] = [];
  const disputed: number[] = [];
  let infected = 0;
  let longerViruses = 0;
  for (let k = 0; k < cases.count; k++) {
    if (cases.isInfected(k)) infected++;
    else if (cases.fault(k)) faulty.push(k);
    if (cases.otherVerdict(k)) disputed.push(k);
    if (cases.hasLongerVirus(k)) longerViruses++;
  }
  return { infected, faulty, disputed, seemsSwapped: 2 * longerViruses > cases.count };
}

const shown = (text: string) => runningText(excerpt(text, 24));

function Summary({
  sheet: { cases },
  selected,
  select,
  paged,
  counted,
}: Props & { paged: boolean; counted: ReturnType<typeof tally> }) {
  const words = useWords().table;
  const { infected, faulty, disputed } = counted;
  const next = (label: string, among: number[]) =>
    paged &&
    among.length > 0 && (
      <button
        type="button"
        class="quiet"
        onClick={() => select(among.find((k) => k > selected) ?? among[0] ?? 0)}
      >
        {label}
      </button>
    );
  return (
    <div class="options">
      <p class="outcome" data-testid="summary" aria-live="polite">
        {words.summary(cases.count, infected, faulty.length)}
      </p>
      {next(words.nextFaulty, faulty)}
      {next(words.nextDisputed, disputed)}
    </div>
  );
}

/** With no header to blame, a row says why. */
function Doubt({ sheet: { cases, table, roles }, faulty }: { sheet: CaseSheet; faulty: number[] }) {
  const words = useWords();
  const k = table?.doubt
    ? undefined
    : faulty.find((it) => cases.fault(it)?.code === 'extra-columns');
  const fault = k === undefined ? undefined : cases.fault(k);
  return (
    <p class="outcome" role="alert">
      {fault ? words.fault(fault, true) : words.table.doubt(roles)}
    </p>
  );
}

function RoleHeadings({ sheet: { table, roles }, pick }: Pick<Props, 'sheet' | 'pick'>) {
  const words = useWords().table;
  return roles.map((role, k) => {
    const heading = shown(table?.headings[k] ?? '');
    return (
      <th key={k} scope="col" class={`role-${role}`}>
        <select
          aria-label={words.roleOf(k + 1, heading)}
          value={role}
          onChange={(event) => pick(k, event.currentTarget.value as PickedRole)}
        >
          {role === 'unsure' && <option value={role}>{words.roles[role]}</option>}
          {pickedRoles.map((each) => (
            <option key={each} value={each}>
              {words.roles[each]}
            </option>
          ))}
        </select>
        <bdi translate={false}>{heading || words.unheaded('kept', k + 1)}</bdi>
      </th>
    );
  });
}

function Result({ sheet: { cases, table }, k }: { sheet: CaseSheet; k: number }) {
  const words = useWords();
  const fault = cases.fault(k);
  if (fault) return <td class="result faulty">{words.fault(fault, table !== null)}</td>;
  const { position } = cases.at(k);
  const other = cases.otherVerdict(k);
  return (
    <td class="result">
      {position ? <mark>{words.table.yes(position)}</mark> : 'NO'}
      {other && <b class="disputed">{words.table.fileSays(other)}</b>}
    </td>
  );
}

export function CasesCard(props: Props) {
  const { sheet, selected, select } = props;
  const { cases, table, roles } = sheet;
  const allWords = useWords();
  const words = allWords.table;
  const decided = !sheet.inDoubt;
  const counted = useMemo(() => tally(cases), [cases]);
  const title = decided ? words.title : words.asRead;
  const page = pageAt(selected, cases.count, 10);
  const save = (label: string, file: () => Promise<Blob>, name: string) => (
    <button type="button" class="quiet" onClick={async () => download(await file(), name)}>
      {label}
    </button>
  );

  function cells(k: number) {
    const one = cases.at(k);
    const texts = table
      ? cellsOf(sheet, k, one)
      : [one.virusName || one.virus, one.dnaName || one.dna];
    return texts.map((text, column) => (
      <td key={column} class={`typed ${table ? `role-${roles[column]}` : ''}`} translate={false}>
        {shown(text)}
      </td>
    ));
  }

  return (
    <Card
      title={title}
      actions={
        decided && (
          <>
            {save(words.saveText, () => columnsFile(sheet), 'virus-results.txt')}
            {save(words.saveCsv, () => resultsCsv(sheet, allWords), 'virus-results.csv')}
          </>
        )
      }
    >
      {decided ? (
        <Summary {...{ ...props, counted }} paged={cases.count > page.size} />
      ) : (
        <Doubt {...{ sheet }} faulty={counted.faulty} />
      )}
      <Scroller label={title}>
        <table class="rows cases" data-testid="cases">
          <thead>
            <tr>
              <th class="number">{words.case}</th>
              {table ? (
                <RoleHeadings {...props} />
              ) : (
                words.sides.map((it) => <th key={it}>{it}</th>)
              )}
              {decided && <th class="result">{words.result}</th>}
            </tr>
          </thead>
          <tbody>
            {page.rows.map((k) => (
              <tr key={k} aria-current={decided && k === selected}>
                <td class="number">
                  {decided ? (
                    <button
                      type="button"
                      class="quiet"
                      aria-label={words.show(k + 1)}
                      onClick={() => select(k)}
                    >
                      {k + 1}
                    </button>
                  ) : (
                    k + 1
                  )}
                </td>
                {cells(k)}
                {decided && <Result {...{ sheet, k }} />}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {decided && table && counted.seemsSwapped && <Notice>{words.seemsSwapped}</Notice>}
      <Pager page={page} onMove={select} />
      {decided && <p class="hint screen-only">{(table ? words.roleHint : '') + words.hint}</p>}
    </Card>
  );
}
