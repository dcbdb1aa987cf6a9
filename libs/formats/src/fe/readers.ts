import type { ResultsReader } from '../streaming/results-reader';

/** The first that recognises a file reads it. A file that none recognises is read as a table. */
export const resultsReaders: readonly ResultsReader[] = [];
