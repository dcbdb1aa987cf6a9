/** The header of a command that must not act on a version that its sender has not seen. */
export const ifMatch = ({ version }: { version?: number }) => ({ 'If-Match': `"${String(version)}"` });
