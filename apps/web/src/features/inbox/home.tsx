import { Navigate } from 'react-router';
import { workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';

export const Home = () => (
  <Navigate replace to={useSession().hasRole(...workingRoles) ? '/inbox' : '/projects'} />
);
