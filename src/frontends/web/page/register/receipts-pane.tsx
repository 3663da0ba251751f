import type { Translate } from '../../../../messages/translate.ts';
import type { Status } from '../../../../register/vocabulary.ts';
import { Button, Scroller, saveFile, useBench } from '../shared.tsx';
import { EntryLink, FindingList, Listing, notCheckedText, StatusName, subjectOf } from './parts.tsx';
import { type Receipt, useDesk } from './store.ts';

export const headlinesOf = ({ receipt }: Receipt, t: Translate): string[] =>
  receipt.flatMap(({ notices, outcome, earlier: _, ...file }) => [
    t(outcome === 'received' ? 'receipt.submit' : `receipt.${outcome}`, {
      ...file,
      ids: [...new Set([notices[0]?.id, notices.at(-1)?.id])].join('-') || '-',
    }),
    ...(file.unchanged > 0 ? [t('receipt.unchanged', { count: file.unchanged })] : []),
  ]);

const noticesOf = ({ receipt }: Receipt) => receipt.flatMap(({ notices, earlier }) => earlier ?? notices);
const findingsOf = ({ files }: Receipt) => files.flatMap(({ findings }) => findings);
const noticeHeader = (t: Translate) => [t('ui.number'), t('column.id'), t('column.reference'), t('column.status')];

const footnotesOf = ({ receipt, notChecked }: Receipt, t: Translate): string[] => [
  ...(notChecked.length > 0 ? [notCheckedText(notChecked, t)] : []),
  ...receipt.map(({ sha256 }) => `SHA-256 ${sha256}`),
];

function textOf(one: Receipt, t: Translate): string {
  const rows = noticesOf(one).map(({ notice, id, reference, status }) => [
    notice,
    id,
    reference,
    t(`status.${status as Status}`),
  ]);
  const findings = findingsOf(one).map((finding) => [
    subjectOf(finding, t),
    t(`severity.${finding.severity}`),
    finding.message,
  ]);
  const paragraphs = [
    headlinesOf(one, t),
    (rows.length > 0 ? [noticeHeader(t), ...rows] : []).map((cells) => cells.join('\t')),
    findings.map((cells) => cells.join('\t')),
    footnotesOf(one, t),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join('\r\n')}\r\n` : [])).join('\r\n');
}

function OneReceipt({ one }: { one: Receipt }) {
  const { t } = useBench();
  const [headline, ...more] = headlinesOf(one, t);
  return (
    <article>
      <div className="actions">
        <h3 className="grow">{headline}</h3>
        <Button onClick={() => saveFile(`receipt-${one.receipt[0]!.file}.txt`, textOf(one, t))}>
          {t('ui.receipt-save')}
        </Button>
      </div>
      {more.map((line) => (
        <p key={line}>{line}</p>
      ))}
      <FindingList findings={findingsOf(one)} />
      <Listing
        header={noticeHeader(t)}
        rows={noticesOf(one)}
        cellsOf={({ notice, id, reference, status }) => [
          notice,
          <EntryLink key="id" id={id} />,
          reference,
          <StatusName key="status" status={status as Status} />,
        ]}
      />
      {footnotesOf(one, t).map((line) => (
        <p key={line} className="quiet">
          {line}
        </p>
      ))}
    </article>
  );
}

export function ReceiptsPane() {
  const { t } = useBench();
  const { receipts } = useDesk();
  return (
    <Scroller label={t('ui.pane-receipts')} kind="grow pane">
      <p className="quiet">{t('ui.receipts-about')}</p>
      {[...receipts.entries()].map(([number, one]) => (
        <OneReceipt key={receipts.length - number} one={one} />
      ))}
    </Scroller>
  );
}
