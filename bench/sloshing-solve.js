import { builtNumerics } from './numerics.js';
const { runSloshing } = await import(builtNumerics());
console.log(JSON.stringify(runSloshing(JSON.parse(process.argv[2])).steps));
