const MIB = 1024 * 1024;

/** Far above any real use. Past one of these the answer is a refusal, never a long wait or a crash. */
export const LIMITS = {
  lineBytes: 100_000,
  depth: 32,
  noticeLines: 200_000,
  noticeBytes: 16 * MIB,
  findings: 2_000_000,
  jsonBytes: 256 * MIB,
  zipBytes: 512 * MIB,
  zipMembers: 1000,
  zipExpandedBytes: 2048 * MIB,
  zipRatio: 200,
  accessBytes: 256 * MIB,
  editedBytes: 256 * MIB,
  sheetBytes: 256 * MIB,
  workbookExpandedBytes: 150 * MIB,
  sheetCells: 20_000_000,
  sheetRows: 1_048_576,
  odsCells: 2_000_000,
  sheetColumns: 2000,
  cellLength: 100_000,
  mappingBytes: MIB / 4,
  folderFiles: 200_000,
  folderFileBytes: 256 * MIB,
  lossCases: 100_000,
  profilePoints: 100_000,
  triggerRows: 10_000,
  borderBytes: 100 * MIB,
  borderPoints: 2_000_000,
  listedOverlaps: 250_000,
  printedNotices: 10_000,
  printedSheets: 20_000,
  requestBytes: 200 * MIB,
  requestsPerMinute: 600,
} as const;

export type Limit = keyof typeof LIMITS;

/** What the server takes on at once, and how long it waits. */
export const SERVER_LIMITS = {
  searchJobs: 2,
  smallJobs: 2,
  smallBytes: MIB / 4,
  longJobs: 3,
  writeJobs: 2,
  waitingJobs: 64,
  spoolBytes: 2048 * MIB,
  connections: 1000,
  uploadSeconds: 600,
  stallSeconds: 60,
  registerSeconds: 5,
  quickIdleSeconds: 600,
  idleSeconds: 30,
  graceSeconds: 10,
  stopSeconds: 30,
};

export type ServerLimits = Readonly<typeof SERVER_LIMITS>;
