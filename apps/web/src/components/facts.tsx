import type { ReactNode } from 'react';
import classes from './facts.module.css';

/** Labels and their values. One that is undefined or false is left out. `inline` runs them along a line. */
export function Facts({ facts, inline }: { facts: Record<string, ReactNode>; inline?: boolean }) {
  return (
    <dl className={inline ? classes.inline : classes.facts}>
      {Object.entries(facts)
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
