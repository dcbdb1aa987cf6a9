import type { Icon } from '@tabler/icons-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { type RouteObject, useRoutes } from 'react-router';
import type { Role } from '../session/roles';
import { useSession } from '../session/session';
import { ForbiddenPage, NotFoundPage } from './dead-ends';
import { Loading } from './query-boundary';

/** A feature's place in the app: its address, its link, and the code that is fetched on the first visit. */
export interface Section {
  path: string;
  /** Without one, the section has no link in the navigation. */
  label?: string;
  icon?: Icon;
  /** Everyone, unless given. */
  roles?: readonly Role[];
  load: () => Promise<{ routes: RouteObject[] }>;
}

export function RequireRole({ roles, children }: { roles: readonly Role[]; children: ReactNode }) {
  return useSession().hasRole(...roles) ? children : <ForbiddenPage roles={roles} />;
}

function sectionRoute({ path, roles, load }: Section): RouteObject {
  const Pages = lazy(async () => {
    const routes = [...(await load()).routes, { path: '*', element: <NotFoundPage /> }];
    const SectionPages = () => useRoutes(routes);
    return { default: SectionPages };
  });
  const pages = (
    <Suspense fallback={<Loading />}>
      <Pages />
    </Suspense>
  );
  return { path: `${path}/*`, element: roles ? <RequireRole roles={roles}>{pages}</RequireRole> : pages };
}

export const sectionRoutes = (sections: readonly Section[]): RouteObject[] => sections.map(sectionRoute);

/** The sections that this person has a link to. */
export function useOpenSections<Link extends Omit<Section, 'load'>>(sections: readonly Link[]): Link[] {
  const { hasRole } = useSession();
  return sections.filter(({ label, roles }) => label && (!roles || hasRole(...roles)));
}
