// A process that owns a data folder until it is killed, or its input closes.
import { startEmbeddedPostgres } from './embedded-postgres';

const postgres = await startEmbeddedPostgres(process.argv[2]);
console.log(postgres.url);
process.stdin.resume().on('end', () => postgres.stop());
