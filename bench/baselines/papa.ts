import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

console.log(Papa.parse(readFileSync(process.argv[2]!, 'latin1'), { header: true }).data.length);
