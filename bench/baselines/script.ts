import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

// What a user would write to read a file: an object for each notice, and no check of any kind.

let notice: Record<string, string> = {};
let count = 0;
for await (const line of createInterface({
  input: createReadStream(process.argv[2]!, 'latin1'),
  crlfDelay: Number.POSITIVE_INFINITY,
})) {
  if (line === '<NOTICE>') notice = {};
  else if (line === '</NOTICE>') count++;
  else {
    const [key, value] = line.split('=');
    if (key && value) notice[key] = value;
  }
}
console.log(count);
