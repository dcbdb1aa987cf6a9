import { Box } from '@mantine/core';
import { createContext, type ReactNode, use } from 'react';

export const CONTENT_ID = 'content';

const InsideBody = createContext(false);

/** The page's one main landmark, where the skip link leads. Inside another, it adds nothing. */
export function PageBody({ children, width }: { children: ReactNode; width?: number }) {
  if (use(InsideBody)) return children;
  return (
    <Box
      component="main"
      id={CONTENT_ID}
      tabIndex={-1}
      p={{ base: 'sm', sm: 'lg' }}
      miw={0}
      maw={width}
      mx={width && 'auto'}
      style={{ outline: 0 }}
    >
      <InsideBody value>{children}</InsideBody>
    </Box>
  );
}
