import type { Progress } from '@hullmark/checks';
import { printable } from './terminal-text';

const BAR_WIDTH = 20;
const CLEAR_TO_END = '\x1b[K';

interface Output {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** On a terminal, one line that is drawn over. Elsewhere, a line for each stage and each tenth. */
export class ProgressLine {
  private last?: string;

  constructor(private readonly output: Output) {}

  readonly show = ({ fraction, stage }: Progress): void => {
    const { output } = this;
    const text = `${String(Math.floor(fraction * 100)).padStart(3)} % ${printable(stage)}`;
    const step = `${Math.floor(fraction * 10)} ${stage}`;
    if (output.isTTY) {
      const bar = '#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
      // A line that wrapped could not be drawn over.
      const width = output.columns ? output.columns - 1 : undefined;
      output.write(`\r${`[${bar}] ${text}`.slice(0, width)}${CLEAR_TO_END}`);
    } else if (step !== this.last) output.write(`${text}\n`);
    this.last = step;
  };

  clear(): void {
    if (this.output.isTTY && this.last !== undefined) this.output.write(`\r${CLEAR_TO_END}`);
  }
}
