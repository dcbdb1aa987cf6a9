import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { QueryBoundary } from '../components/query-boundary';
import { SessionContext, sessionQuery } from './session';

/** Sends anyone who is not signed in, or no longer is, to the sign-in page, which sends them back. */
export function SignedIn({ children }: { children: ReactNode }) {
  const query = useQuery(sessionQuery);
  const { pathname, search, hash } = useLocation();
  const next = pathname + search + hash;
  return (
    <QueryBoundary query={query} quiet>
      {(session) =>
        session ? (
          <SessionContext key={session.person.id} value={session}>
            {children}
          </SessionContext>
        ) : (
          <Navigate replace to={next === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(next)}`} />
        )
      }
    </QueryBoundary>
  );
}
