import { type Day, dateOf } from '../base/date.ts';
import { sum } from '../base/lists.ts';
import type { Put } from '../base/output.ts';
import type { Translate } from '../messages/translate.ts';
import { concatBytes, encodeUtf8 } from '../notice/format/encoding.ts';
import { visible } from '../notice/format/markup.ts';
import type { PackedMember } from './member.ts';

/** The Bureau's address, as the circular's covering letter gives it. */
const BUREAU = 'brmail@itu.int';
/** It cannot occur in base64, which is all that the parts hold. */
const BOUNDARY = '=_fxmkit_=';
/** They make a line of 76 characters. */
const LINE_BYTES = 57;

export interface Sender {
  readonly name?: string | undefined;
  readonly role?: string | undefined;
}

function base64(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += LINE_BYTES)
    lines.push(btoa(String.fromCharCode(...bytes.subarray(start, start + LINE_BYTES))));
  return lines.join('\r\n');
}

function* base64Lines(chunks: Iterable<Uint8Array>): Generator<string> {
  let rest = new Uint8Array(0);
  for (const chunk of chunks) {
    const bytes = concatBytes([rest, chunk]);
    const end = bytes.length - (bytes.length % LINE_BYTES);
    if (end > 0) yield base64(bytes.subarray(0, end));
    rest = bytes.subarray(end);
  }
  if (rest.length > 0) yield base64(rest);
}

const headerText = (text: string) => (/^[ -~]*$/.test(text) ? text : `=?UTF-8?B?${base64(encodeUtf8(text))}?=`);

/** A draft e-mail with the zip attached. What the user typed goes only into the encoded body, never a header. */
export function writeCoveringEmail(
  put: Put,
  zip: Iterable<Uint8Array>,
  zipName: string,
  members: readonly PackedMember[],
  sender: Sender,
  day: Day,
  t: Translate,
): void {
  const file = zipName.replace(/[^\w.-]+/g, '_');
  const address = members
    .map(({ email }) => email)
    .find((email) => /^[\w.!#$%&'*+/=?^`{|}~-]+@[\w.-]+$/.test(email ?? ''));
  const blank = t('mail.blank');
  const body = [
    t('mail.opening', { file, count: sum(members, ({ notices }) => notices) }),
    '',
    t('mail.administration', { value: [...new Set(members.map(({ administration }) => administration))].join(', ') }),
    t('mail.name', { value: visible(sender.name ?? blank) }),
    t('mail.function', { value: visible(sender.role ?? blank) }),
    t('mail.address', { value: address ?? blank }),
    '',
  ];
  const start = [
    'X-Unsent: 1',
    ...(address ? [`From: ${address}`] : []),
    `Date: ${dateOf(day).toUTCString().replace('GMT', '+0000')}`,
    `To: ${BUREAU}`,
    `Subject: ${headerText(t('mail.subject'))}`,
    'MIME-Version: 1.0',
    `Content-Type: multipart/mixed; boundary="${BOUNDARY}"`,
    '',
    `--${BOUNDARY}`,
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: base64',
    '',
    base64(encodeUtf8(body.join('\r\n'))),
    `--${BOUNDARY}`,
    'Content-Type: application/zip',
    `Content-Disposition: attachment; filename="${file}"`,
    'Content-Transfer-Encoding: base64',
    '',
  ];
  const putLines = (lines: string) => put(encodeUtf8(`${lines}\r\n`));
  putLines(start.join('\r\n'));
  for (const lines of base64Lines(zip)) putLines(lines);
  putLines(`--${BOUNDARY}--`);
}
