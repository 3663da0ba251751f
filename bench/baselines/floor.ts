import { openSync, readSync } from 'node:fs';

// Reads the bytes and counts the lines.

const file = openSync(process.argv[2]!, 'r');
const buffer = new Uint8Array(2 ** 16);
let lines = 0;
for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer))
  for (let i = 0; i < length; i++) if (buffer[i] === 10) lines++;
console.log(lines);
