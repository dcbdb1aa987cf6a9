import { Box } from '@mantine/core';
import { NavLink, Outlet, useOutletContext, useParams } from 'react-router';
import { PageHeader } from '../../../components/page-header';
import { hullAddress } from '../addresses';
import { usePhone } from '../store/phone';
import type { KeptComment, KeptNonConformity, KeptPlace, KeptProject } from '../store/records';
import classes from '../survey.module.css';
import { NotOnPhone } from './not-on-phone';

interface Hull {
  project: KeptProject;
  hull: string;
  places: KeptPlace[];
  nonConformities: KeptNonConformity[];
  comments: KeptComment[];
}

export const useHull = (): Hull => useOutletContext<Hull>();

export function HullPage() {
  const { projectId, hull = '' } = useParams();
  const project = usePhone().projects.find(({ id }) => id === projectId);
  if (!project?.hulls.includes(hull)) return <NotOnPhone />;
  const places = project.places.filter((each) => each.hull === hull);
  const nonConformities = project.nonConformities.filter((each) => each.hull === hull);
  const comments = project.comments.filter(({ closedHulls }) => !closedHulls.includes(hull));
  const tabs = [
    { path: '', label: 'Places', items: places },
    { path: '/non-conformities', label: 'Non-conformities', items: nonConformities },
    { path: '/comments', label: 'Comments', items: comments },
  ];
  return (
    <>
      <PageHeader
        title={`Hull ${hull}`}
        description={[project.reference, project.revision?.name].filter(Boolean).join(' · ')}
        back={{ to: '/survey', label: 'Projects' }}
      />
      <Box
        component="nav"
        aria-label="This hull"
        className={classes.choices}
        mb="sm"
        style={{ gridAutoColumns: 'auto' }}
      >
        {tabs.map(({ path, label, items }) => (
          <NavLink key={path} end to={hullAddress(project.id, hull) + path} className={classes.choice}>
            {label} <b>{items.length}</b>
          </NavLink>
        ))}
      </Box>
      <Outlet context={{ project, hull, places, nonConformities, comments } satisfies Hull} />
    </>
  );
}
